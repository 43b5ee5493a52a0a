package org.flexgrid.pce.app.provision;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RestorationTimerTest {
    private static final Duration HOLD_OFF = Duration.ofSeconds(1);
    private static final long TICK = Duration.ofMillis(50).toNanos();
    private final RestorationTimer timer = new RestorationTimer();

    @Test
    void aLossThatEndsWithinTheHoldOffMovesNothing() {
        assertThat(IntStream.range(0, 100).filter(tick -> timer.isDue(tick * TICK, tick < 19, HOLD_OFF)))
                .isEmpty();
    }

    @Test
    void aLossThatLastsIsDueAfterTheHoldOff() {
        assertThat(IntStream.range(0, 100)
                        .filter(tick -> timer.isDue(tick * TICK, true, HOLD_OFF))
                        .findFirst())
                .hasValue(20);
    }

    @Test
    void oneThatIsHitAgainAndAgainMovesEverMoreRarely() {
        int moves = 0;
        for (long now = 0; now < Duration.ofMinutes(10).toNanos(); now += TICK) {
            if (timer.isDue(now, true, HOLD_OFF)) {
                timer.moved(now);
                moves++;
            }
        }

        assertThat(moves).isBetween(10, 16);
    }
}
