package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.inventory.Trails;
import org.flexgrid.pce.network.Direction;
import org.onosproject.net.DefaultLink;
import org.onosproject.net.DefaultPath;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.OchSignalType;
import org.onosproject.net.ResourceGroup;
import org.onosproject.net.intent.FlowRuleIntent;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.OpticalConnectivityIntent;
import org.onosproject.net.intent.OpticalPathIntent;
import org.onosproject.net.intent.PathIntent;
import org.onosproject.net.provider.ProviderId;

/** The ONOS intents that stand for a connection. */
final class Intents {
    private static final ProviderId PROVIDER = new ProviderId("flexgrid", "org.flexgrid.pce");

    private Intents() {}

    /** What we submit, or submit again after a restart. It states only what the request has fixed. */
    static OpticalConnectivityIntent connectivity(Connection connection) {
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
                .ochSignal(request.channel().map(Signals::of))
                .suggestedPath(Optional.of(request.hops())
                        .filter(hops -> !hops.isEmpty())
                        .map(Intents::path))
                .build();
    }

    /** What our compiler returns; ONOS's own turns it into rules. It guesses a way back from ports alone, so an odd one is spelt out. */
    static Stream<Intent> lightpaths(Owner owner, Circuit circuit) {
        boolean mirrored = circuit.isTwoWay() && circuit.isPlain();
        return circuit.trails().ways().stream()
                .limit(mirrored ? 1 : 2)
                .map(way -> OpticalPathIntent.builder()
                        .appId(owner.application())
                        .key(owner.key())
                        .priority(owner.priority())
                        .src(way.get(0))
                        .dst(way.get(way.size() - 1))
                        .path(path(Trails.links(way)))
                        .lambda(Signals.of(circuit.channel()))
                        .signalType(OchSignalType.FLEX_GRID)
                        .bidirectional(mirrored)
                        .build());
    }

    /** What our compiler returns between the old light and the new. With no intent at all, ONOS would never finish. */
    static Intent darkness(Owner owner) {
        return new FlowRuleIntent(
                owner.application(), owner.key(), List.of(), List.of(), PathIntent.ProtectionType.PRIMARY, null);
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
