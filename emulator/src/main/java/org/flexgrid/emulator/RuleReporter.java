package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.flexgrid.emulator.plant.Unit;
import org.onlab.util.Tools;
import org.onosproject.net.flow.CompletedBatchOperation;
import org.onosproject.net.flow.DefaultFlowEntry;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProvider;
import org.onosproject.net.flow.FlowRuleProviderRegistry;
import org.onosproject.net.flow.FlowRuleProviderService;
import org.onosproject.net.flow.oldbatch.FlowRuleBatchEntry;
import org.onosproject.net.flow.oldbatch.FlowRuleBatchOperation;
import org.onosproject.net.provider.AbstractProvider;
import org.slf4j.LoggerFactory;

/** Pushes the state of rules to ONOS as it changes. ONOS sends rules to the driver, never to this provider. */
final class RuleReporter extends AbstractProvider implements FlowRuleProvider {
    private final FlowRuleProviderRegistry registry;
    private final FlowRuleProviderService service;
    private final ExecutorService executor = Executors.newSingleThreadExecutor(
            Tools.groupedThreads("flexgrid/emulator", "reports", LoggerFactory.getLogger(RuleReporter.class)));

    RuleReporter(FlowRuleProviderRegistry registry) {
        super(TopologyAnnouncer.ID);
        this.registry = registry;
        this.service = registry.register(this);
    }

    void close() {
        executor.shutdownNow();
        registry.unregister(this);
    }

    /** Reports all its rules, so that ONOS sends those that are missing again. */
    void reportAll(Unit unit) {
        executor.execute(() -> service.pushFlowMetrics(
                unit.id(),
                unit.readBack().stream()
                        .map(rule -> new DefaultFlowEntry(rule, FlowEntry.FlowEntryState.ADDED))
                        .collect(toList())));
    }

    /** Reports each rule as it stands when its turn comes, so that a late report cannot undo a newer change. */
    void report(Unit unit, Collection<FlowRule> changed) {
        executor.execute(() -> {
            Set<FlowRule> wanted = new HashSet<>();
            List<FlowEntry> present = new ArrayList<>();
            changed.forEach(rule -> unit.installed(rule)
                    .ifPresentOrElse(
                            has -> present.add(new DefaultFlowEntry(has, FlowEntry.FlowEntryState.ADDED)),
                            () -> wanted.add(rule)));
            if (!present.isEmpty()) {
                service.pushFlowMetricsWithoutFlowMissing(unit.id(), present);
            }
            wanted.forEach(rule -> service.flowRemoved(new DefaultFlowEntry(rule, FlowEntry.FlowEntryState.REMOVED)));
        });
    }

    @Override
    public void applyFlowRule(FlowRule... rules) {
        throw onlyTheDriver();
    }

    @Override
    public void removeFlowRule(FlowRule... rules) {
        throw onlyTheDriver();
    }

    @Override
    public void executeBatch(FlowRuleBatchOperation batch) {
        service.batchOperationCompleted(
                batch.id(),
                new CompletedBatchOperation(
                        false,
                        batch.getOperations().stream()
                                .map(FlowRuleBatchEntry::target)
                                .collect(toSet()),
                        batch.deviceId()));
    }

    private static UnsupportedOperationException onlyTheDriver() {
        return new UnsupportedOperationException("Rules reach an emulated ROADM only through its driver.");
    }
}
