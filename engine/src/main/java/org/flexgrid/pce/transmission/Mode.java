package org.flexgrid.pce.transmission;

import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/** A transceiver mode: a carrier that is repeated side by side until a rate is met. An elastic one is 1 slot wide. */
public final class Mode {
    /** Absorbs the rounding of doubles, so that 0.1 + 0.2 km is within a reach of 0.3. */
    private static final double TOLERANCE = 1e-9;

    private final String name;
    private final double reachKm;
    private final double carrierGbps;
    private final int carrierSlots;
    private final OptionalDouble baudGBd;
    private final OptionalDouble osnrDb;

    /** {@code reachKm} is infinite for no limit. */
    public Mode(String name, double reachKm, double carrierGbps, int carrierSlots) {
        this(name, reachKm, carrierGbps, carrierSlots, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** With what the noise model needs: a carrier's symbol rate, and the least OSNR in 0.1 nm at which it works. */
    public Mode(
            String name,
            double reachKm,
            double carrierGbps,
            int carrierSlots,
            OptionalDouble baudGBd,
            OptionalDouble osnrDb) {
        if (baudGBd.orElse(0) > 12.5 * carrierSlots) {
            throw new InputException("the mode " + Words.quote(name) + " has more GBd than its carrier has GHz.");
        }
        this.baudGBd = baudGBd;
        this.osnrDb = osnrDb;
        if (!(reachKm > 0 && carrierGbps > 0 && carrierSlots > 0)) {
            throw new InputException("the mode " + Words.quote(name) + " needs a reach, a rate and a width above 0.");
        }
        this.name = name;
        this.reachKm = reachKm;
        this.carrierGbps = carrierGbps;
        this.carrierSlots = carrierSlots;
    }

    public String name() {
        return name;
    }

    public double reachKm() {
        return reachKm;
    }

    public double carrierGbps() {
        return carrierGbps;
    }

    public int carrierSlots() {
        return carrierSlots;
    }

    public OptionalDouble baudGBd() {
        return baudGBd;
    }

    public OptionalDouble osnrDb() {
        return osnrDb;
    }

    public boolean reaches(double lengthKm) {
        return lengthKm <= reachKm + TOLERANCE;
    }

    /** The slots that carry the rate, before padding. */
    public int slotsFor(double gbps) {
        double carriers = Math.max(1, Math.ceil(gbps / carrierGbps - TOLERANCE));
        // Capped far above any band, so that adding padding and guards cannot overflow.
        return (int) Math.min(carriers * carrierSlots, 1 << 20);
    }
}
