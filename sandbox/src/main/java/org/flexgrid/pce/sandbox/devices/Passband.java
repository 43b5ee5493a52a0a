package org.flexgrid.pce.sandbox.devices;

import java.math.BigDecimal;

/** A range of frequencies. The witness has arithmetic of its own, since it judges the engine's. */
record Passband(long lowKHz, long highKHz) {
    static final long ANCHOR_KHZ = 193_100_000_000L;
    static final long STEP_KHZ = 6_250_000;
    static final long SLOT_KHZ = 2 * STEP_KHZ;

    long widthKHz() {
        return highKHz - lowKHz;
    }

    /** Of its centre, from 193.1 THz. */
    long offsetKHz() {
        return (lowKHz + highKHz) / 2 - ANCHOR_KHZ;
    }

    int n() {
        return (int) Math.round((double) offsetKHz() / STEP_KHZ);
    }

    int m() {
        return (int) Math.round((double) widthKHz() / SLOT_KHZ);
    }

    /** Whether it is a frequency slot of ITU-T G.694.1. */
    boolean isOnFlexibleGrid() {
        return widthKHz() > 0 && widthKHz() % SLOT_KHZ == 0 && offsetKHz() % STEP_KHZ == 0;
    }

    boolean contains(Passband other) {
        return lowKHz <= other.lowKHz && other.highKHz <= highKHz;
    }

    boolean overlaps(Passband other) {
        return lowKHz < other.highKHz && other.lowKHz < highKHz;
    }

    @Override
    public String toString() {
        return terahertz(lowKHz) + " to " + terahertz(highKHz) + " THz";
    }

    private static String terahertz(long kilohertz) {
        return BigDecimal.valueOf(kilohertz, 9).stripTrailingZeros().toPlainString();
    }
}
