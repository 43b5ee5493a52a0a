package org.flexgrid.pce.transmission;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;

/** What a mode's transceivers state besides their rate, width and OSNR limit. Immutable. */
public final class Optics {
    public static final Optics UNSTATED =
            new Optics(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 0, Map.of());

    private final OptionalDouble lowestTHz;
    private final OptionalDouble highestTHz;
    private final OptionalDouble txOsnrDb;
    private final double powerOffsetDb;
    private final Map<Impairment, Penalty> penalties = new EnumMap<>(Impairment.class);

    public Optics(
            OptionalDouble lowestTHz,
            OptionalDouble highestTHz,
            OptionalDouble txOsnrDb,
            double powerOffsetDb,
            Map<Impairment, Penalty> penalties) {
        if (lowestTHz.orElse(0) > highestTHz.orElse(Double.MAX_VALUE)) {
            throw new InputException("the tuning range ends below its start.");
        }
        this.lowestTHz = lowestTHz;
        this.highestTHz = highestTHz;
        this.txOsnrDb = txOsnrDb;
        this.powerOffsetDb = powerOffsetDb;
        this.penalties.putAll(penalties);
    }

    /** With {@link #highestTHz}, where the centre of each carrier may lie. */
    public OptionalDouble lowestTHz() {
        return lowestTHz;
    }

    public OptionalDouble highestTHz() {
        return highestTHz;
    }

    /** The transmitter's own, in 0.1 nm. */
    public OptionalDouble txOsnrDb() {
        return txOsnrDb;
    }

    /** How much more power the ROADMs give it than their target. */
    public double powerOffsetDb() {
        return powerOffsetDb;
    }

    /** An impairment that has none has no limit either. */
    public Map<Impairment, Penalty> penalties() {
        return Collections.unmodifiableMap(penalties);
    }
}
