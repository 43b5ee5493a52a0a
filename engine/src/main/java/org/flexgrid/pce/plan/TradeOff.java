package org.flexgrid.pce.plan;

/** One plan of a Pareto front: none of the others is as low in all three figures. */
public final class TradeOff {
    private final double km;
    private final int spectrumSlots;
    private final double slotKm;
    private final boolean chosen;

    public TradeOff(double km, int spectrumSlots, double slotKm, boolean chosen) {
        this.km = km;
        this.spectrumSlots = spectrumSlots;
        this.slotKm = slotKm;
        this.chosen = chosen;
    }

    /** The sum of the routes' lengths. */
    public double km() {
        return km;
    }

    public int spectrumSlots() {
        return spectrumSlots;
    }

    /** The sum of length x slots. */
    public double slotKm() {
        return slotKm;
    }

    /** Whether it is the plan that was returned. */
    public boolean isChosen() {
        return chosen;
    }
}
