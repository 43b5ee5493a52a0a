package org.flexgrid.pce.transmission;

import java.util.List;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.jspecify.annotations.Nullable;

/** What limits a lightpath at one of its ends. Immutable. */
public final class Transceiver {
    /** Inside the ROADM, tunable anywhere, and with as many carriers as a rate needs. */
    public static final Transceiver IDEAL = new Transceiver(0, Integer.MIN_VALUE, Integer.MAX_VALUE, false);

    private final double accessKm;
    private final int lowestN;
    private final int highestN;
    private final int mostCarriers;
    private final ChannelGrid grid;

    public Transceiver(double accessKm, int lowestN, int highestN, boolean oneCarrier) {
        this(accessKm, lowestN, highestN, oneCarrier ? 1 : Integer.MAX_VALUE, ChannelGrid.FLEXIBLE);
    }

    private Transceiver(double accessKm, int lowestN, int highestN, int mostCarriers, ChannelGrid grid) {
        this.grid = grid;
        this.accessKm = accessKm;
        this.lowestN = lowestN;
        this.highestN = highestN;
        this.mostCarriers = mostCarriers;
    }

    /** The fibre between it and its ROADM. */
    public double accessKm() {
        return accessKm;
    }

    /** With {@link #highestN}, the centres to which it can tune. */
    public int lowestN() {
        return lowestN;
    }

    public int highestN() {
        return highestN;
    }

    public boolean hasOneCarrier() {
        return mostCarriers == 1;
    }

    /** Held to so many carriers too. */
    public Transceiver sendingAtMost(int carriers) {
        return new Transceiver(accessKm, lowestN, highestN, Math.min(mostCarriers, carriers), grid);
    }

    /** The channels that it can be given. */
    public ChannelGrid grid() {
        return grid;
    }

    /** Held to those of its channels that the other grid has too. */
    public Transceiver on(ChannelGrid other) {
        return new Transceiver(accessKm, lowestN, highestN, mostCarriers, grid.and(other));
    }

    /** What can be done whichever of the two is used. */
    public Transceiver worstWith(Transceiver other) {
        return with(other, Math.max(accessKm, other.accessKm));
    }

    /** The limits of a lightpath between the two. */
    public Transceiver facing(Transceiver other) {
        return with(other, accessKm + other.accessKm);
    }

    private Transceiver with(Transceiver other, double km) {
        return new Transceiver(
                km,
                Math.max(lowestN, other.lowestN),
                Math.min(highestN, other.highestN),
                Math.min(mostCarriers, other.mostCarriers),
                grid.and(other.grid));
    }

    /** Whether it can do all that the other can. */
    public boolean covers(Transceiver other) {
        return worstWith(other).equals(other);
    }

    public boolean tunesTo(Channel channel) {
        return channel.n() >= lowestN && channel.n() <= highestN && grid.has(channel);
    }

    public boolean sends(Mode mode, double gbps) {
        return mostCarriers == Integer.MAX_VALUE || mode.carriersFor(gbps) <= mostCarriers;
    }

    private List<Object> fields() {
        return List.of(accessKm, lowestN, highestN, mostCarriers, grid);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transceiver && fields().equals(((Transceiver) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }
}
