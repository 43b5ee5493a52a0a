package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.DeviceId;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.flow.DefaultFlowRule;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProgrammable;

/** Reads, at its master, the rules that a device has and that neither ONOS nor a connection knows. */
public final class DeviceSurvey {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Function<DeviceId, Optional<String>> otherMaster;
    private final Executor readers;
    private final Cluster.Topic<DeviceId, List<FlowRule>> reading;
    private final Cluster.Topic<FlowRule, Boolean> removal;

    /** {@code otherMaster} gives a device's master, unless that is this controller. */
    public DeviceSurvey(
            OnosServices onos,
            ConnectionStore store,
            Cluster cluster,
            Function<DeviceId, Optional<String>> otherMaster,
            Executor readers) {
        this.onos = onos;
        this.store = store;
        this.otherMaster = otherMaster;
        this.readers = readers;
        this.reading = cluster.serve("flexgrid-survey-question", Cluster.serializer(), this::readHere);
        this.removal = cluster.serve("flexgrid-removal-question", Cluster.serializer(), this::removeHere);
    }

    CompletableFuture<List<FlowRule>> read(DeviceId device) {
        return otherMaster
                .apply(device)
                .map(master -> reading.ask(master, device, PATIENCE))
                .orElseGet(() -> CompletableFuture.supplyAsync(() -> readHere(device), readers));
    }

    /** Says whether the device has dropped it. */
    CompletableFuture<Boolean> remove(FlowRule rule) {
        return otherMaster
                .apply(rule.deviceId())
                .map(master -> removal.ask(master, rule, PATIENCE))
                .orElseGet(() -> CompletableFuture.supplyAsync(() -> removeHere(rule), readers));
    }

    /** A connection that went during one read has no rule in the next. */
    private List<FlowRule> readHere(DeviceId device) {
        List<FlowRule> found = unknown(device);
        if (!found.isEmpty()) {
            Set<CrossConnect> again =
                    unknown(device).stream().map(CrossConnect::of).collect(toSet());
            found.removeIf(rule -> !again.contains(CrossConnect.of(rule)));
        }
        return found;
    }

    private List<FlowRule> unknown(DeviceId device) {
        return onos.unlisted(device, driver(device).getFlowEntries()).stream()
                .filter(rule -> !store.hasRule(CrossConnect.of(rule)))
                .<FlowRule>map(DefaultFlowRule::new)
                .collect(toCollection(ArrayList::new));
    }

    private boolean removeHere(FlowRule rule) {
        CrossConnect unwanted = CrossConnect.of(rule);
        Supplier<List<FlowRule>> present = () -> unknown(rule.deviceId()).stream()
                .filter(other -> CrossConnect.of(other).equals(unwanted))
                .collect(toList());
        List<FlowRule> there = present.get();
        if (!there.isEmpty()) {
            driver(rule.deviceId()).removeFlowRules(there);
        }
        return present.get().isEmpty();
    }

    private FlowRuleProgrammable driver(DeviceId device) {
        if (onos.devices().getRole(device) != MastershipRole.MASTER) {
            throw new IllegalStateException("This controller is not the master of " + device + ".");
        }
        return onos.devices().getDevice(device).as(FlowRuleProgrammable.class);
    }
}
