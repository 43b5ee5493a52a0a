package org.flexgrid.pce.transmission;

/** How clean a signal arrives, in the worse of the directions that are lit. */
public final class Quality {
    private final double gsnrDb;
    private final double marginDb;

    public Quality(double gsnrDb, double marginDb) {
        this.gsnrDb = gsnrDb;
        this.marginDb = marginDb;
    }

    /** In 0.1 nm, as OSNR limits are. */
    public double gsnrDb() {
        return gsnrDb;
    }

    /** Above its mode's OSNR limit. */
    public double marginDb() {
        return marginDb;
    }
}
