package org.flexgrid.pce.transmission;

/** How clean a signal arrives, in the worse of the directions that are lit. */
public final class Quality {
    private final double gsnrDb;
    private final double penaltyDb;
    private final double marginDb;

    public Quality(double gsnrDb, double penaltyDb, double marginDb) {
        this.penaltyDb = penaltyDb;
        this.gsnrDb = gsnrDb;
        this.marginDb = marginDb;
    }

    /** Of the worst channel, before penalties. It is in 0.1 nm, as OSNR limits are. */
    public double gsnrDb() {
        return gsnrDb;
    }

    /** For dispersion, PMD and PDL together; infinite where one of them is past the mode's limit. */
    public double penaltyDb() {
        return penaltyDb;
    }

    /** Above its mode's OSNR limit, after the penalties. */
    public double marginDb() {
        return marginDb;
    }
}
