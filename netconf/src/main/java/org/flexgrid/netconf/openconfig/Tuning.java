package org.flexgrid.netconf.openconfig;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.CrossConnect;

/**
 * What we have done to a transceiver. An optical channel has no name or width of its own, so this is kept as the description of
 * our logical channel on it, as in {@code flexgrid-n=-280 m=4 tx rx was=0,-1.5,}. Immutable.
 */
final class Tuning {
    /** The leaves that we set, in the order of {@link #earlier}. */
    static final List<String> LEAVES = List.of("frequency", "target-output-power", "operational-mode");

    private static final Pattern FORM = Pattern.compile(
            CrossConnect.PREFIX + "n=(-?\\d{1,5}) m=([1-9]\\d{0,3})( tx)?( rx)? was=([-+.\\d]*,[-+.\\d]*,\\d*)");

    final Channel channel;
    final boolean transmits;
    final boolean receives;

    /** The values to put back, empty where the leaf was not set. */
    final List<String> earlier;

    Tuning(Channel channel, boolean transmits, boolean receives, List<String> earlier) {
        this.channel = channel;
        this.transmits = transmits;
        this.receives = receives;
        this.earlier = List.copyOf(earlier);
    }

    static Optional<Tuning> parse(String description) {
        Matcher parts = FORM.matcher(description);
        return !parts.matches()
                ? Optional.empty()
                : Optional.of(new Tuning(
                        Channel.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))),
                        parts.group(3) != null,
                        parts.group(4) != null,
                        List.of(parts.group(5).split(",", -1))));
    }

    boolean has(CrossConnect side) {
        return channel.equals(side.channel()) && (side.isReceiver() ? receives : transmits);
    }

    Tuning with(CrossConnect side, boolean isOn) {
        return new Tuning(channel, side.isReceiver() ? transmits : isOn, side.isReceiver() ? isOn : receives, earlier);
    }

    @Override
    public String toString() {
        return CrossConnect.PREFIX + "n=" + channel.n() + " m=" + channel.m() + (transmits ? " tx" : "")
                + (receives ? " rx" : "") + " was=" + String.join(",", earlier);
    }
}
