package org.flexgrid.pce.transmission;

import java.util.OptionalDouble;

/** One step of a noise budget: a span with the amplifier after it, a ROADM, or a transceiver. Immutable. */
public final class Stage {
    private final String name;
    private final double lengthKm;
    private final OptionalDouble launchDbm;
    private final OptionalDouble lossDb;
    private final OptionalDouble noiseFigureDb;
    private final double linearNoise;
    private final double nonlinearNoise;
    private final double[] impairments;

    private Stage(Builder builder, double linearNoise, double nonlinearNoise) {
        name = builder.name;
        lengthKm = builder.lengthKm;
        launchDbm = builder.launchDbm;
        lossDb = builder.lossDb;
        noiseFigureDb = builder.noiseFigureDb;
        impairments = builder.impairments.clone();
        this.linearNoise = linearNoise;
        this.nonlinearNoise = nonlinearNoise;
    }

    public static Builder named(String name) {
        return new Builder(name);
    }

    public String name() {
        return name;
    }

    public double lengthKm() {
        return lengthKm;
    }

    /** The power of one carrier at its start. */
    public OptionalDouble launchDbm() {
        return launchDbm;
    }

    public OptionalDouble lossDb() {
        return lossDb;
    }

    public OptionalDouble noiseFigureDb() {
        return noiseFigureDb;
    }

    /** With {@link #nonlinearNoise}, over the signal's power and in its bandwidth. */
    public double linearNoise() {
        return linearNoise;
    }

    public double nonlinearNoise() {
        return nonlinearNoise;
    }

    double noise() {
        return linearNoise + nonlinearNoise;
    }

    /** In its {@linkplain Impairment#additive additive} form. */
    double added(Impairment impairment) {
        return impairments[impairment.ordinal()];
    }

    /** Collects what a stage is made of. */
    public static final class Builder {
        private final double[] impairments = new double[Impairment.values().length];
        private String name;
        private double lengthKm;
        private OptionalDouble launchDbm = OptionalDouble.empty();
        private OptionalDouble lossDb = OptionalDouble.empty();
        private OptionalDouble noiseFigureDb = OptionalDouble.empty();

        private Builder(String name) {
            this.name = name;
        }

        public Builder launching(double dbm) {
            launchDbm = OptionalDouble.of(dbm);
            return this;
        }

        /** Adds to its length and its loss. */
        public Builder passing(double km, double decibels) {
            lengthKm += km;
            lossDb = OptionalDouble.of(lossDb.orElse(0) + decibels);
            return this;
        }

        /** An amplifier with no noise has a figure of minus infinity, which is not shown. */
        public Builder amplified(String amplifier, double figureDb) {
            name = amplifier;
            noiseFigureDb = Double.isFinite(figureDb) ? OptionalDouble.of(figureDb) : OptionalDouble.empty();
            return this;
        }

        public Builder adding(Impairment impairment, double value) {
            impairments[impairment.ordinal()] += impairment.additive(value);
            return this;
        }

        public Stage withNoise(double linear, double nonlinear) {
            return new Stage(this, linear, nonlinear);
        }
    }
}
