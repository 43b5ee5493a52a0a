package org.flexgrid.pce.app.inventory;

import java.util.Objects;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;

/** What a lightpath does on one of its add/drop ports. Immutable. */
final class PortUse {
    final long port;
    final Channel channel;
    final boolean adds;
    final boolean drops;

    PortUse(Claim claim, ConnectPoint end) {
        boolean isTwoWay = claim.portPaths().ways().size() > 1;
        boolean isSource = end.equals(claim.addDropPorts().get(0));
        this.port = end.port().toLong();
        this.channel = claim.channel();
        this.adds = isTwoWay || isSource;
        this.drops = isTwoWay || !isSource;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof PortUse)) {
            return false;
        }
        PortUse use = (PortUse) other;
        return port == use.port && channel.equals(use.channel) && adds == use.adds && drops == use.drops;
    }

    @Override
    public int hashCode() {
        return Objects.hash(port, channel, adds, drops);
    }
}
