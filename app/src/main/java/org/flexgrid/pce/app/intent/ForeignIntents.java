package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Channel;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.GridType;
import org.onosproject.net.LinkKey;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.OpticalConnectivityIntent;

/** Turns an optical intent that someone else submitted into a connection. */
public final class ForeignIntents {
    /** Leaves room for an application's name within the length of an id. */
    private static final int LONGEST_KEY = 100;

    private final ConnectionStore store;
    private final Inventory inventory;
    private final CoreService core;

    public ForeignIntents(ConnectionStore store, Inventory inventory, CoreService core) {
        this.store = store;
        this.inventory = inventory;
        this.core = core;
    }

    /**
     * The connection that has the intent's key, stored now if there is none. It is placed when the intent compiles.
     *
     * @throws InputException where the intent asks for something that cannot be
     */
    synchronized Connection adopt(OpticalConnectivityIntent intent, double gbps) throws InterruptedException {
        Optional<Connection> known = store.byKey(intent.key());
        if (known.isPresent()) {
            return known.get();
        }
        Connection connection = connection(intent, gbps);
        String id = connection.id();
        store.create(connection);
        return store.byKey(intent.key())
                .orElseThrow(() -> RefusedException.conflict(
                        "ID_TAKEN", "Another request took the id " + Words.quote(id) + " first."));
    }

    /** Stores a connection that is complete, unless its intent has one by now. */
    synchronized void adopt(Connection lit) {
        if (store.byKey(lit.key()).isEmpty()) {
            store.create(lit);
        }
    }

    /** The controller that took the request may have stored its connection a moment ago, with its rate. */
    void fetch(OpticalConnectivityIntent intent) {
        if (store.fetch(usualId(intent)).isPresent()
                && store.byKey(intent.key()).isEmpty()) {
            store.refresh();
        }
    }

    private static String usualId(Intent intent) {
        String key = Words.printable(intent.key().toString()).strip();
        return key.isEmpty() || key.length() > LONGEST_KEY || !Request.isAddressable(key)
                ? intent.id().toString()
                : key;
    }

    /** A new one with no circuit, which is not stored. */
    Connection connection(OpticalConnectivityIntent intent, double gbps) throws InterruptedException {
        String wanted = usualId(intent);
        String base = store.get(wanted).isPresent() ? intent.appId().name() + ":" + wanted : wanted;
        String id = store.get(base).isEmpty()
                ? base
                : Network.freshId(base, store.all().stream().map(Connection::id).collect(toCollection(HashSet::new)));
        Owner owner = new Owner(
                intent.appId(), keyApplication(intent), intent.key(), intent.priority(), intent.getSignalType());
        return new Connection(request(id, intent, gbps), owner, Optional.empty(), Instant.now())
                .orderedBy(intent.appId().name());
    }

    /** Whether both ask for the same lightpath. */
    static boolean areAlike(OpticalConnectivityIntent one, OpticalConnectivityIntent other) {
        return one.getSrc().equals(other.getSrc())
                && one.getDst().equals(other.getDst())
                && one.isBidirectional() == other.isBidirectional()
                && hops(one).equals(hops(other))
                && one.ochSignal().equals(other.ochSignal());
    }

    /** Whether the intent still asks for what the connection was made from. */
    static boolean matches(OpticalConnectivityIntent intent, Request request) {
        return request.ingress().equals(Optional.of(intent.getSrc()))
                && request.egress().equals(Optional.of(intent.getDst()))
                && request.demand().direction() == direction(intent)
                && request.hops().equals(hops(intent))
                && request.channel().equals(channel(intent));
    }

    /** The line rate that carries the intent's ODU, where it states no other. */
    static double gbps(OduSignalType type) {
        switch (type) {
            case ODU0:
            case ODU1:
                return 2.5;
            case ODU2:
            case ODU2e:
                return 10;
            case ODU3:
                return 40;
            default:
                return type.name().matches("ODUC\\d+")
                        ? 100 * Double.parseDouble(type.name().substring("ODUC".length()))
                        : 100;
        }
    }

    private Request request(String id, OpticalConnectivityIntent intent, double gbps) throws InterruptedException {
        Snapshot snapshot = inventory.current();
        snapshot.configuration().requireProfile();
        OpticalTopology topology = snapshot.topology();
        ConnectPoint ingress = intent.getSrc();
        ConnectPoint egress = intent.getDst();
        Stream.of(ingress, egress).forEach(topology.directory()::requireAddDrop);
        Optional<Channel> channel = channel(intent);
        channel.ifPresent(snapshot.band()::requireHolds);
        Demand demand = new Demand(
                id,
                topology.nodeOf(ingress),
                topology.nodeOf(egress),
                OptionalDouble.of(gbps),
                channel.stream().mapToInt(Channel::m).findFirst(),
                direction(intent));
        List<LinkKey> hops = hops(intent);
        if (!hops.isEmpty()) {
            requireChain(ingress.deviceId(), hops, egress.deviceId());
        }
        Request request = new Request(demand, Optional.of(ingress), Optional.of(egress), hops, channel);
        return intent.ochSignal()
                .filter(signal -> signal.gridType() == GridType.DWDM)
                .map(signal -> request.statedOn(signal.channelSpacing()))
                .orElse(request);
    }

    private static void requireChain(DeviceId source, List<LinkKey> hops, DeviceId target) {
        Set<DeviceId> passed = new HashSet<>(Set.of(source));
        DeviceId at = source;
        boolean chained = true;
        for (LinkKey hop : hops) {
            chained &= hop.src().deviceId().equals(at) && passed.add(hop.dst().deviceId());
            at = hop.dst().deviceId();
        }
        if (!chained || !at.equals(target)) {
            throw new InputException(
                    "the suggested path must lead from " + source + " to " + target + ", with no gap and no loop.");
        }
    }

    private static Direction direction(OpticalConnectivityIntent intent) {
        return intent.isBidirectional() ? Direction.BOTH : Direction.ONE_WAY;
    }

    static List<LinkKey> hops(OpticalConnectivityIntent intent) {
        return intent.suggestedPath().stream()
                .flatMap(path -> path.links().stream())
                .map(LinkKey::linkKey)
                .collect(toList());
    }

    private static Optional<Channel> channel(OpticalConnectivityIntent intent) {
        return intent.ochSignal().map(Signals::channel);
    }

    private ApplicationId keyApplication(Intent intent) {
        String text = intent.key().toString();
        return Stream.concat(Stream.of(intent.appId()), core.getAppIds().stream())
                .filter(application -> intent.key().equals(Owner.key(text, false, application))
                        || intent.key().equals(Owner.key(text, text.matches("0x\\p{XDigit}{1,16}"), application)))
                .findFirst()
                .orElseThrow(() -> new InputException("the intent's key belongs to no registered application."));
    }
}
