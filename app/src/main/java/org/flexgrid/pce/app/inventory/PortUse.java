package org.flexgrid.pce.app.inventory;

import java.util.List;
import java.util.Objects;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.LinkKey;

/** What a lightpath does on one of its add/drop ports. Immutable. */
final class PortUse {
    final long port;
    final Channel channel;
    final boolean adds;
    final boolean drops;

    /** The lightpath's, at its source; none at its target. */
    final List<LinkKey> litFibres;

    PortUse(Claim claim, ConnectPoint end) {
        boolean isTwoWay = claim.portPaths().ways().size() > 1;
        boolean isSource = end.equals(claim.addDropPorts().get(0));
        this.port = end.port().toLong();
        this.channel = claim.channel();
        this.adds = isTwoWay || isSource;
        this.drops = isTwoWay || !isSource;
        this.litFibres = isSource ? claim.litFibres() : List.of();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof PortUse)) {
            return false;
        }
        PortUse use = (PortUse) other;
        return port == use.port
                && channel.equals(use.channel)
                && adds == use.adds
                && drops == use.drops
                && litFibres.equals(use.litFibres);
    }

    @Override
    public int hashCode() {
        return Objects.hash(port, channel, adds, drops);
    }
}
