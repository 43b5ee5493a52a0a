package org.flexgrid.pce.app.time;

/** The time by which the state machine decides. Tests give it one that they move themselves. */
public interface Clock {
    Clock SYSTEM = new Clock() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public long epochMillis() {
            return System.currentTimeMillis();
        }
    };

    /** For durations: it never steps. */
    long nanos();

    /** For comparing with ONOS's time stamps. */
    long epochMillis();
}
