package org.flexgrid.pce.transmission;

import java.util.List;
import org.flexgrid.pce.spectrum.Band;
import org.jspecify.annotations.Nullable;

/** Carriers that are alike, side by side. Immutable. */
public final class Comb {
    private final double firstTHz;
    private final double spacingGHz;
    private final int count;
    private final double baudGBd;
    private final double watts;

    /** The spacing is below 0 for one that runs downwards from its first centre. The power is that of each carrier. */
    public Comb(double firstTHz, double spacingGHz, int count, double baudGBd, double watts) {
        this.firstTHz = firstTHz;
        this.spacingGHz = spacingGHz;
        this.count = count;
        this.baudGBd = baudGBd;
        this.watts = watts;
    }

    /** As many as the band holds, and at least one, in its middle. */
    public static Comb filling(Band band, double spacingGHz, double baudGBd, double watts) {
        int count = Math.max(1, (int) (band.slots() * Decibels.REFERENCE_GHZ / spacingGHz + 1e-9));
        return new Comb(band.centreTHz() - (count - 1) * spacingGHz / 2000, spacingGHz, count, baudGBd, watts);
    }

    /** So many of its carriers, from this one on. */
    public Comb part(int first, int size) {
        return new Comb(centreTHz(first), spacingGHz, size, baudGBd, watts);
    }

    public Comb at(double otherWatts) {
        return new Comb(firstTHz, spacingGHz, count, baudGBd, otherWatts);
    }

    public double centreTHz(int carrier) {
        return firstTHz + carrier * spacingGHz / 1000;
    }

    public double spacingGHz() {
        return spacingGHz;
    }

    public int count() {
        return count;
    }

    public double baudGBd() {
        return baudGBd;
    }

    public double watts() {
        return watts;
    }

    private List<Number> fields() {
        return List.of(firstTHz, spacingGHz, count, baudGBd, watts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Comb && fields().equals(((Comb) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }
}
