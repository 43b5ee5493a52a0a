package org.flexgrid.pce.app.durable;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.app.time.TestClock;
import org.junit.jupiter.api.Test;

class AbandonedTransactionsTest implements Transactions {
    private final TestClock clock = new TestClock();
    private final Map<String, String> states = new HashMap<>(Map.of("dead", "PREPARING", "another's", "PREPARING"));
    private final List<String> calls = new ArrayList<>();

    @Override
    public Map<String, String> unfinished() {
        return Map.copyOf(states);
    }

    @Override
    public boolean finish(String id) {
        return !id.equals("another's") && calls.add("finish " + id);
    }

    @Override
    public void forget(String id) {
        states.remove(id);
        calls.add("forget " + id);
    }

    @Test
    void onlyOneThatLastsIsFinishedAndItIsSaidOnce() {
        List<String> alarms = new ArrayList<>();
        AbandonedTransactions abandoned = new AbandonedTransactions(this, clock, alarms::add);
        for (int second = 0; second < 100; second++) {
            states.put("alive " + second, "COMMITTING");
            states.remove("alive " + (second - 2));
            assertThat(abandoned.finish()).isEqualTo(second == 3);
            clock.advance(Duration.ofSeconds(1));
        }
        assertThat(calls).containsExactly("finish dead", "forget dead");
        assertThat(alarms).singleElement().asString().contains("stuck on the locked keys", "left PREPARING");
    }
}
