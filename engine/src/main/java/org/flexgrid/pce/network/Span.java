package org.flexgrid.pce.network;

import java.util.OptionalDouble;

/** The fibre between two amplifiers. */
public final class Span {
    private final double lengthKm;
    private final OptionalDouble lossDb;

    public Span(double lengthKm, OptionalDouble lossDb) {
        this.lengthKm = lengthKm;
        this.lossDb = lossDb;
    }

    public double lengthKm() {
        return lengthKm;
    }

    /** With its connectors; empty where it follows from the length. */
    public OptionalDouble lossDb() {
        return lossDb;
    }
}
