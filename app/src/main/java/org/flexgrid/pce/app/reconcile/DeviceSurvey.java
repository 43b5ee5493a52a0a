package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flexgrid.pce.app.cluster.DeviceMasters;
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

    private final OnosServices onos;
    private final ConnectionStore store;

    private final Function<DeviceId, CompletableFuture<List<FlowRule>>> reading;
    private final Function<FlowRule, CompletableFuture<Boolean>> removal;

    public DeviceSurvey(OnosServices onos, ConnectionStore store, DeviceMasters masters, Executor readers) {

        this.onos = onos;
        this.store = store;

        this.reading = masters.serve(
                "flexgrid-survey-question",
                device -> device,
                device -> CompletableFuture.supplyAsync(() -> readHere(device), readers));
        this.removal = masters.serve(
                "flexgrid-removal-question",
                FlowRule::deviceId,
                rule -> CompletableFuture.supplyAsync(() -> removeHere(rule), readers));
    }

    CompletableFuture<List<FlowRule>> read(DeviceId device) {
        return reading.apply(device);
    }

    /** Says whether the device has dropped it. */
    CompletableFuture<Boolean> remove(FlowRule rule) {
        return removal.apply(rule);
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
        onos.inTransit().awaitNone(device);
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
