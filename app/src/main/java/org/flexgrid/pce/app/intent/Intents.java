package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.network.Direction;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.DefaultLink;
import org.onosproject.net.DefaultPath;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.ResourceGroup;
import org.onosproject.net.intent.FlowRuleIntent;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.OpticalConnectivityIntent;
import org.onosproject.net.intent.PathIntent;
import org.onosproject.net.provider.ProviderId;

/** The ONOS intents that stand for a connection. */
public final class Intents {
    public static final ProviderId PROVIDER = new ProviderId("flexgrid", "org.flexgrid.pce");

    private Intents() {}

    /** What we submit, or submit again after a restart. It states only what the request has fixed. */
    public static OpticalConnectivityIntent connectivity(Connection connection) {
        List<Circuit> circuits = connection.circuits();
        Request request = connection.request();
        Owner owner = connection.owner();
        return OpticalConnectivityIntent.builder()
                .appId(owner.application())
                .key(owner.key())
                .priority(owner.priority())
                .signalType(owner.signalType())
                .src(request.ingress().orElseGet(() -> circuits.get(0).ingress()))
                .dst(request.egress()
                        .orElseGet(() -> circuits.get(circuits.size() - 1).egress()))
                .bidirectional(request.demand().direction() == Direction.BOTH)
                // ONOS leaves a grouped intent's reservation alone, so that we can release it after the rules are gone.
                .resourceGroup(owner.isUs() ? ResourceGroup.of(owner.key().hash()) : null)
                .ochSignal(request.channel().map(request::signal))
                .suggestedPath(Optional.of(request.hops())
                        .filter(hops -> !hops.isEmpty())
                        .map(Intents::path))
                .build();
    }

    /**
     * What our compiler returns. It names no link, so ONOS never compiles it again by itself: while we are stopped, the stock
     * compiler would do that, fail, and withdraw it. Between the old light and the new it has no rule.
     */
    static Intent installable(Connection connection, ApplicationId ruleApplication) {
        return new FlowRuleIntent(
                ruleApplication,
                connection.key(),
                Rules.of(connection, connection.wanted(), ruleApplication),
                List.of(),
                PathIntent.ProtectionType.PRIMARY,
                null);
    }

    /** The links whose changes make ONOS compile it again. Only the stock compiler and our first release name any. */
    public static List<LinkKey> trackedLinks(List<Intent> installable) {
        return installable.stream()
                .flatMap(intent -> intent.resources().stream())
                .filter(Link.class::isInstance)
                .map(link -> LinkKey.linkKey((Link) link))
                .collect(toList());
    }

    /** The intent store cannot serialize a path's weight, so it has none. */
    static org.onosproject.net.Path path(List<LinkKey> hops) {
        List<Link> links = hops.stream()
                .map(hop -> DefaultLink.builder()
                        .providerId(PROVIDER)
                        .src(hop.src())
                        .dst(hop.dst())
                        .type(Link.Type.OPTICAL)
                        .build())
                .collect(toList());
        return new DefaultPath(PROVIDER, links, null);
    }
}
