package org.flexgrid.pce.app.intent;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Status;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Signal;
import org.onosproject.net.DeviceId;
import org.onosproject.net.GridType;
import org.onosproject.net.LinkKey;
import org.onosproject.net.OchSignal;
import org.onosproject.net.Port;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.OchSignalCriterion;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;
import org.onosproject.net.intent.OpticalConnectivityIntent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The optical intents that ONOS's own compiler has installed, or must install because we cannot model them. */
public final class StockIntents {
    private static final Logger LOG = LoggerFactory.getLogger(StockIntents.class);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Inventory inventory;
    private final ForeignIntents foreignIntents;

    public StockIntents(OnosServices onos, ConnectionStore store, Inventory inventory, ForeignIntents foreignIntents) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
        this.foreignIntents = foreignIntents;
    }

    /** Whether it asks for something that we do not model, and that ONOS's compiler may be able to give. */
    boolean isBeyondUs(OpticalConnectivityIntent intent) throws InterruptedException {
        Snapshot snapshot = inventory.current();
        OpticalTopology topology = snapshot.topology();
        if (!Stream.of(intent.getSrc(), intent.getDst())
                .map(onos.devices()::getPort)
                .allMatch(port -> port != null && port.type() == Port.Type.OCH)) {
            return false;
        }
        Optional<DeviceId> source = topology.addDrop(intent.getSrc()).map(AddDrop::roadm);
        Optional<DeviceId> target = topology.addDrop(intent.getDst()).map(AddDrop::roadm);
        if (source.isEmpty() || target.isEmpty()) {
            // An operator who has barred a port from being an end has not meant it for ONOS's compiler either.
            return Stream.of(intent.getSrc(), intent.getDst())
                    .noneMatch(port -> topology.addDrop(port).isEmpty()
                            && topology.isRoadm(port.deviceId())
                            && !topology.isLinePort(port));
        }
        return source.equals(target)
                || intent.ochSignal()
                        .filter(signal -> signal.gridType() == GridType.DWDM
                                && !snapshot.band().holds(Signals.channel(signal)))
                        .isPresent()
                || ForeignIntents.hops(intent).stream()
                        .map(hop -> onos.devices().getDevice(hop.dst().deviceId()))
                        .anyMatch(OpticalTopology::isUnmodelled)
                || topology.needsUnmodelledDevices(source.get(), target.get());
    }

    /** Whether the stock compiler has placed the connection's intent anew, while we were stopped. */
    boolean hasReplaced(Connection connection, List<Intent> installed) {
        return !connection.circuits().isEmpty()
                && !Intents.trackedLinks(installed).isEmpty()
                && !Rules.areAmong(
                        Rules.in(installed),
                        Rules.of(connection, connection.placement().claims(), onos.ruleApplication()));
    }

    /** Whether the intent asks for what it has installed, and nothing shows that this has lost its light. */
    boolean stands(OpticalConnectivityIntent intent, List<Intent> installed) {
        Intent stored = onos.intents().getIntent(intent.key());
        List<LinkKey> links = Intents.trackedLinks(installed);
        return !links.isEmpty()
                && stored instanceof OpticalConnectivityIntent
                && ForeignIntents.areAlike(intent, (OpticalConnectivityIntent) stored)
                // For two ports of one device, that compiler makes up a link.
                && links.stream()
                        .filter(link -> !link.src().deviceId().equals(link.dst().deviceId()))
                        .noneMatch(link -> onos.evidence().light(link) == Evidence.Light.LOST);
    }

    /** Makes a connection of each that is lit, with its ports, route, signal and rules as they are. */
    public void adoptInstalled() throws InterruptedException {
        for (Intent intent : onos.intents().getIntents()) {
            Key key = intent.key();
            if (intent instanceof OpticalConnectivityIntent
                    && !Owner.isUs(intent.appId())
                    && store.byKey(key).isEmpty()
                    && onos.intents().isLocal(key)
                    && onos.intents().getIntentState(key) == IntentState.INSTALLED) {
                try {
                    asItStands((OpticalConnectivityIntent) intent, onos.installed(key))
                            .ifPresent(this::adopt);
                } catch (InputException e) {
                    LOG.debug("Intent {} stays with ONOS's compiler: {}", Words.quote(key.toString()), e.getMessage());
                }
            }
        }
    }

    private void adopt(Connection connection) {
        OnosState onosState = new OnosState(onos, inventory.snapshot().topology());
        // That compiler reserves both ends of each link, and at times other slices than it lights.
        if (!onosState.isRequested(connection.key())
                && onosState.unconfirmed(connection.circuits()).isEmpty()
                && onos.reservations().holdOnly(connection.owner().consumer(), connection.circuits())) {
            foreignIntents.adopt(connection);
            Circuit circuit = connection.circuits().get(0);
            inventory.holdsChanged(circuit.portPaths().ports());
            circuit.devices().forEach(inventory::rulesChanged);
        }
    }

    /** Empty unless we would write the very same rules. */
    private Optional<Connection> asItStands(OpticalConnectivityIntent intent, List<Intent> installed)
            throws InterruptedException {
        Snapshot snapshot = inventory.snapshot();
        OpticalTopology topology = snapshot.topology();
        List<FlowRule> rules = Rules.in(installed);
        Optional<OchSignal> signal = rules.stream()
                .flatMap(rule ->
                        Stream.ofNullable((OchSignalCriterion) rule.selector().getCriterion(Criterion.Type.OCH_SIGID)))
                .map(OchSignalCriterion::lambda)
                .findFirst();
        Optional<Route> route = topology.route(
                Intents.trackedLinks(installed), intent.isBidirectional() ? Direction.BOTH : Direction.ONE_WAY);
        if (signal.isEmpty() || route.isEmpty()) {
            return Optional.empty();
        }
        Connection bare = foreignIntents.connection(intent, ForeignIntents.gbps(intent.getSignalType()));
        Channel channel = Signals.channel(signal.get());
        snapshot.band().requireHolds(channel);
        Lightpath lightpath = Lightpath.of(
                bare.request().demand(),
                route.get(),
                new Signal(Optional.empty(), channel.m(), Starts.ANY),
                snapshot.band().firstSlot(channel),
                snapshot.configuration().profile());
        return topology.addDrop(intent.getSrc())
                .flatMap(source -> topology.addDrop(intent.getDst())
                        .map(target -> Circuit.of(lightpath, source, target, snapshot)))
                .map(circuit -> new Connection(
                                bare.request().statedOn(signal.get().channelSpacing()),
                                bare.owner(),
                                Optional.empty(),
                                bare.created())
                        .placed(List.of(circuit.inStockForm()))
                        .with(Status.UP))
                .filter(lit -> {
                    List<FlowRule> ours = Rules.of(lit, lit.circuits(), onos.ruleApplication());
                    return Rules.areAmong(rules, ours) && Rules.areAmong(ours, rules);
                });
    }
}
