package org.flexgrid.pce.app.time;

import java.time.Duration;

/** It moves only when it is told to. */
public final class TestClock implements Clock {
    private final long startMillis = System.currentTimeMillis();
    private volatile Duration elapsed = Duration.ofHours(1);

    public void advance(Duration time) {
        elapsed = elapsed.plus(time);
    }

    @Override
    public long nanos() {
        return elapsed.toNanos();
    }

    @Override
    public long epochMillis() {
        return startMillis + elapsed.toMillis();
    }
}
