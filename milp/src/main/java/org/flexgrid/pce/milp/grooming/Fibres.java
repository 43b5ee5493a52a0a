package org.flexgrid.pce.milp.grooming;

import org.flexgrid.pce.InputException;

/** The continuous spectrum of the paper's fibres. */
public final class Fibres {
    private final double capacityGHz;
    private final double guardGHz;
    private final double bitsPerHz;

    public Fibres(double capacityGHz, double guardGHz, double bitsPerHz) {
        if (!(capacityGHz > 0
                && guardGHz >= 0
                && bitsPerHz > 0
                && Double.isFinite(capacityGHz + guardGHz + bitsPerHz))) {
            throw new InputException(
                    "a fibre's spectrum and its efficiency must be above 0, and the guard band at least 0.");
        }
        this.capacityGHz = capacityGHz;
        this.guardGHz = guardGHz;
        this.bitsPerHz = bitsPerHz;
    }

    double capacityGbps() {
        return capacityGHz * bitsPerHz;
    }

    double guardGbps() {
        return guardGHz * bitsPerHz;
    }

    public double ghz(double gbps) {
        return gbps / bitsPerHz;
    }
}
