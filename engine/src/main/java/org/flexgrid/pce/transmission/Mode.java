package org.flexgrid.pce.transmission;

import java.util.Optional;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;

/** A transceiver mode: a carrier that is repeated side by side until a rate is met. An elastic one is 1 slot wide. */
public final class Mode {
    /** Absorbs the rounding of doubles, so that 0.1 + 0.2 km is within a reach of 0.3. */
    private static final double TOLERANCE = 1e-9;

    /** Beyond any band, and far from overflow. */
    private static final int UNLIMITED_N = 1 << 28;

    private final String name;
    private final double reachKm;
    private final double carrierGbps;
    private final int carrierSlots;
    private final OptionalDouble baudGBd;
    private final OptionalDouble osnrDb;
    private final Optics optics;
    private final double cost;
    private final int lowestN;
    private final int highestN;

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
        this.optics = Optics.UNSTATED;
        this.cost = 1;
        this.lowestN = -UNLIMITED_N;
        this.highestN = UNLIMITED_N;
    }

    private Mode(Mode plain, Optics optics, double cost) {
        this.name = plain.name;
        this.reachKm = plain.reachKm;
        this.carrierGbps = plain.carrierGbps;
        this.carrierSlots = plain.carrierSlots;
        this.baudGBd = plain.baudGBd;
        this.osnrDb = plain.osnrDb;
        this.optics = optics;
        this.cost = cost;
        this.lowestN = optics.lowestTHz().isPresent()
                ? (int) Math.ceil(Channel.stepsTo(optics.lowestTHz().getAsDouble()))
                : -UNLIMITED_N;
        this.highestN = optics.highestTHz().isPresent()
                ? (int) Math.floor(Channel.stepsTo(optics.highestTHz().getAsDouble()))
                : UNLIMITED_N;
    }

    public Mode with(Optics other) {
        return new Mode(this, other, cost);
    }

    public Mode costing(double other) {
        return new Mode(this, optics, other);
    }

    public Optics optics() {
        return optics;
    }

    /** Of one carrier, with its transceivers at both ends. */
    public double cost() {
        return cost;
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

    /** The transceivers that the rate takes at each end. An elastic mode is one carrier at any rate. */
    public int carriersFor(double gbps) {
        return carrierSlots == 1 ? 1 : slotsFor(gbps) / carrierSlots;
    }

    /** With {@link #highestN}, the centres of the channels in which each of the rate's carriers lies in its tuning range. */
    public int lowestN(double gbps) {
        return lowestN + (carriersFor(gbps) - 1) * carrierSlots;
    }

    public int highestN(double gbps) {
        return highestN - (carriersFor(gbps) - 1) * carrierSlots;
    }

    public boolean tunesTo(Channel channel, double gbps) {
        return channel.n() >= lowestN(gbps) && channel.n() <= highestN(gbps);
    }

    /** The slots of the band that one carrier can cover. */
    public Optional<Band> tunablePart(Band band) {
        return band.within(lowestN - carrierSlots, highestN + carrierSlots);
    }
}
