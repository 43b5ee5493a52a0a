package org.flexgrid.pce.plan;

/** What a plan tries to achieve. */
public enum Objective {
    /** Carry the most Gb/s (where no demand has a rate, the most slots), then use the fewest slot-links. */
    SERVED,
    /** Serve every demand, then lower the highest slot in use. */
    SPECTRUM
}
