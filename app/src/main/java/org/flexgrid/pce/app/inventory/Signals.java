package org.flexgrid.pce.app.inventory;

import java.util.stream.Stream;
import org.flexgrid.pce.spectrum.Channel;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.GridType;
import org.onosproject.net.OchSignal;

/** Converts between the engine's channels and ONOS's signals. */
public final class Signals {
    private Signals() {}

    public static OchSignal of(Channel channel) {
        return new OchSignal(GridType.FLEX, ChannelSpacing.CHL_6P25GHZ, channel.n(), channel.m());
    }

    /** On the fixed grid of this spacing, on which the channel must be centred. */
    public static OchSignal of(Channel channel, ChannelSpacing spacing) {
        return new OchSignal(GridType.DWDM, spacing, channel.n() / steps(spacing), channel.m());
    }

    /** On the fixed grid whose spacing is the channel's width. */
    public static OchSignal onItsOwnGrid(Channel channel) {
        return of(
                channel,
                Stream.of(ChannelSpacing.values())
                        .filter(spacing -> steps(spacing) == 2 * channel.m())
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException("No fixed grid has the channel " + channel + ".")));
    }

    private static int steps(ChannelSpacing spacing) {
        return (int) (spacing.frequency().asHz()
                / ChannelSpacing.CHL_6P25GHZ.frequency().asHz());
    }

    /** The same frequencies, on whichever grid the signal states them. */
    public static Channel channel(OchSignal signal) {
        return Channel.centredOn(signal.centralFrequency().asHz() / 1_000_000, signal.slotGranularity());
    }
}
