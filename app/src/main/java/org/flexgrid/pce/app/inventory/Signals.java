package org.flexgrid.pce.app.inventory;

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

    /** The same frequencies, on whichever grid the signal states them. */
    public static Channel channel(OchSignal signal) {
        return Channel.centredOn(signal.centralFrequency().asHz() / 1_000_000, signal.slotGranularity());
    }
}
