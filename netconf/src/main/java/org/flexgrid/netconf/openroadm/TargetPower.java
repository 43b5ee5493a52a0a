package org.flexgrid.netconf.openroadm;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.flexgrid.netconf.model.Channel;

/** The power at which a channel enters a span, by the rule that TransportPCE applies. */
final class TargetPower {
    static final BigDecimal DARK_DBM = new BigDecimal(-60);

    private TargetPower() {}

    static BigDecimal dbm(double spanLossDb, Channel channel) {
        double in50GHz = spanLossDb < 6 ? spanLossDb - 9 : Math.min(2, -3 + Math.max(0, spanLossDb - 8) / 3);
        return BigDecimal.valueOf(in50GHz + 10 * Math.log10(channel.widthMHz() / 50_000.0))
                .setScale(2, RoundingMode.HALF_EVEN);
    }
}
