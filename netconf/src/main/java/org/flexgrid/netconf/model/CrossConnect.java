package org.flexgrid.netconf.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One channel, one way, from a port to a port. A transceiver's two have its port at both ends. Immutable. */
public final class CrossConnect {
    /** The start of the name of each object that we make on a device. No other is ever changed. */
    public static final String PREFIX = "flexgrid-";

    private final long in;
    private final long out;
    private final Channel channel;
    private final boolean isReceiver;

    private CrossConnect(long in, long out, Channel channel, boolean isReceiver) {
        this.in = in;
        this.out = out;
        this.channel = channel;
        this.isReceiver = isReceiver;
    }

    public static CrossConnect of(long in, long out, Channel channel) {
        return new CrossConnect(in, out, channel, false);
    }

    public static CrossConnect receiver(long port, Channel channel) {
        return new CrossConnect(port, port, channel, true);
    }

    public long in() {
        return in;
    }

    public long out() {
        return out;
    }

    public Channel channel() {
        return channel;
    }

    public boolean isReceiver() {
        return isReceiver;
    }

    private List<Object> fields() {
        return List.of(in, out, channel, isReceiver);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CrossConnect && fields().equals(((CrossConnect) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return channel + (in == out ? " at port " : " from port " + in + " to port ") + out;
    }
}
