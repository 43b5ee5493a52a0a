package org.flexgrid.netconf.model;

import com.google.common.math.LongMath;
import java.util.Optional;

/** The channels that a port passes. Immutable. */
public final class Grid {
    private static final long SLOT_MHZ = 12_500;

    private final Channel band;
    private final long centerStepMHz;
    private final long widthStepMHz;
    private final long leastMHz;
    private final long greatestMHz;

    public Grid(Channel band, long centerStepMHz, long widthStepMHz, long leastMHz, long greatestMHz) {
        this.band = band;
        this.centerStepMHz = centerStepMHz;
        this.widthStepMHz = widthStepMHz;
        this.leastMHz = leastMHz;
        this.greatestMHz = greatestMHz;
    }

    public static Grid flexible(Channel band) {
        return new Grid(band, SLOT_MHZ / 2, SLOT_MHZ, SLOT_MHZ, band.widthMHz());
    }

    /** The steps and widths that both allow, in this one's band. */
    public Grid and(Grid other) {
        return new Grid(
                band,
                commonMultiple(centerStepMHz, other.centerStepMHz),
                commonMultiple(widthStepMHz, other.widthStepMHz),
                Math.max(leastMHz, other.leastMHz),
                Math.min(greatestMHz, other.greatestMHz));
    }

    private static long commonMultiple(long one, long other) {
        return LongMath.saturatedMultiply(one / LongMath.gcd(one, other), other);
    }

    /** What is wrong with the channel, as the end of a sentence. */
    public Optional<String> objection(Channel channel) {
        if (!band.contains(channel)) {
            return Optional.of("passes only " + band);
        }
        if (channel.offsetMHz() % centerStepMHz != 0) {
            return Optional.of("takes only centre frequencies that are " + gigahertz(centerStepMHz) + " GHz apart");
        }
        long width = channel.widthMHz();
        return width < leastMHz || width > greatestMHz || width % widthStepMHz != 0
                ? Optional.of("takes only widths from " + gigahertz(leastMHz) + " to " + gigahertz(greatestMHz)
                        + " GHz, in steps of " + gigahertz(widthStepMHz))
                : Optional.empty();
    }

    private static String gigahertz(long megahertz) {
        return Channel.gigahertz(megahertz).toPlainString();
    }

    public Channel band() {
        return band;
    }

    public long centerStepMHz() {
        return centerStepMHz;
    }

    public long widthStepMHz() {
        return widthStepMHz;
    }

    public long leastMHz() {
        return leastMHz;
    }

    public long greatestMHz() {
        return greatestMHz;
    }
}
