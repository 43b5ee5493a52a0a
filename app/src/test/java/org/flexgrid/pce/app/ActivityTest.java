package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.flexgrid.pce.app.time.TestClock;
import org.junit.jupiter.api.Test;

class ActivityTest {
    private final TestClock clock = new TestClock();
    private final Activity activity = new Activity(clock);
    private int runs;
    private final PeriodicTasks.Task task = activity.seldomWhileQuiet(() -> runs++);

    private int runsIn(int seconds) throws InterruptedException {
        runs = 0;
        for (int second = 0; second < seconds; second++) {
            clock.advance(Duration.ofSeconds(1));
            task.run();
        }
        return runs;
    }

    @Test
    void aTaskRunsEachRoundAfterAChangeAndSeldomAfterThat() throws InterruptedException {
        assertThat(runsIn(10)).isEqualTo(10);
        assertThat(runsIn(90)).isEqualTo(3);
        activity.note();
        assertThat(runsIn(10)).isEqualTo(10);
    }
}
