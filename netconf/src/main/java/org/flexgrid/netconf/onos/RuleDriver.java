package org.flexgrid.netconf.onos;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.flexgrid.netconf.device.ManagedDevice;
import org.flexgrid.netconf.model.CrossConnect;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProgrammable;

/** Queues rules for their device. Those that are not done in a moment count as accepted, and stay pending until it has them. */
public final class RuleDriver extends DeviceBehaviour implements FlowRuleProgrammable {
    /** ONOS sends the rules of all devices on a few threads. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** To ONOS, an empty answer would mean that the device has lost its rules. */
    @Override
    public Collection<FlowEntry> getFlowEntries() {
        return connected()
                .flatMap(device -> read(device, device.managed.read())
                        .map(channels -> device.rules.entries(
                                device.managed.state().equipment().orElseThrow(), channels)))
                .orElseThrow(() -> new IllegalStateException(data().deviceId() + " cannot be read just now."));
    }

    /** ONOS's one thread for polls sends again what is missing, and heeds no answer. */
    @Override
    public Collection<FlowRule> applyFlowRules(Collection<FlowRule> rules) {
        return send(rules, ManagedDevice::make, !rules.stream().allMatch(FlowEntry.class::isInstance), false);
    }

    @Override
    public Collection<FlowRule> removeFlowRules(Collection<FlowRule> rules) {
        return send(rules, ManagedDevice::remove, true, true);
    }

    private Collection<FlowRule> send(
            Collection<FlowRule> rules,
            BiFunction<ManagedDevice, List<CrossConnect>, CompletableFuture<Boolean>> request,
            boolean waits,
            boolean isRemoval) {
        Optional<OpticalDevice> connected = connected();
        if (connected.isEmpty()) {
            return List.of();
        }
        OpticalDevice device = connected.get();
        List<CrossConnect> asked = rules.stream()
                .filter(rule -> !device.rules.isOfOthers(rule))
                .flatMap(rule -> Rules.crossConnect(rule).stream())
                .collect(toList());
        if (asked.isEmpty()) {
            device.changed();
        }
        boolean isAccepted = asked.isEmpty() || isAccepted(device, request.apply(device.managed, asked), waits);
        // A rule that is no cross-connect can never have been made.
        return rules.stream()
                .filter(rule -> device.rules.isOfOthers(rule)
                        || (Rules.crossConnect(rule).isPresent() ? isAccepted : isRemoval))
                .collect(toList());
    }

    private static boolean isAccepted(OpticalDevice device, CompletableFuture<Boolean> outcome, boolean waits) {
        if (!waits || !device.waitingThreads.tryAcquire()) {
            return true;
        }
        try {
            return await(outcome, PATIENCE, Optional.of(true)).orElse(false);
        } finally {
            device.waitingThreads.release();
        }
    }
}
