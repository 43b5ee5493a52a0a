package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.Predicate;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.FlowRuleIntent;
import org.onosproject.net.intent.IntentInstaller;
import org.onosproject.net.intent.IntentOperationContext;
import org.onosproject.net.intent.Key;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * ONOS's installer of flow rules, which here removes no rule of another connection. ONOS's copy of an intent can be out of date:
 * a controller that takes it over may have missed its last move, and a withdrawal that fails late brings a purged one back.
 * Its old rules may by then be another's, and two add rules of one port are the same rule to ONOS.
 */
public final class GuardedInstaller implements IntentInstaller<FlowRuleIntent> {
    private static final Logger LOG = LoggerFactory.getLogger(GuardedInstaller.class);

    private final IntentInstaller<FlowRuleIntent> stock;
    private final OnosServices onos;
    private final ConnectionStore store;

    public GuardedInstaller(IntentInstaller<FlowRuleIntent> stock, OnosServices onos, ConnectionStore store) {
        this.stock = stock;
        this.onos = onos;
        this.store = store;
    }

    IntentInstaller<FlowRuleIntent> stock() {
        return stock;
    }

    @Override
    public void apply(IntentOperationContext<FlowRuleIntent> context) {
        List<FlowRuleIntent> removable = context.intentsToUninstall().stream()
                .map(this::withoutOthersRules)
                .collect(toList());
        // ONOS knows that the work is done when it gets back a context with equal fields.
        stock.apply(
                new IntentOperationContext<>(
                        context.intentsToUninstall(), context.intentsToInstall(), context.intentInstallationContext()) {
                    @Override
                    public List<FlowRuleIntent> intentsToUninstall() {
                        return removable;
                    }
                });
    }

    private FlowRuleIntent withoutOthersRules(FlowRuleIntent old) {
        List<FlowRule> own = old.flowRules().stream()
                .filter(rule -> !isAnothers(rule, old.key()))
                .collect(toList());
        if (own.size() == old.flowRules().size()) {
            return old;
        }
        LOG.warn(
                "ONOS's copy of the intent {} is out of date. It has {} that other connections use now, and those stay",
                Words.quote(old.key().toString()),
                Words.count(old.flowRules().size() - own.size(), "rule"));
        return new FlowRuleIntent(old.appId(), old.key(), own, old.resources(), old.type(), old.resourceGroup());
    }

    private boolean isAnothers(FlowRule rule, Key key) {
        Predicate<Connection> isOwn = connection -> connection.key().equals(key);
        return onos.isOptical(rule.deviceId())
                && store.withRule(CrossConnect.of(rule)).stream().noneMatch(isOwn)
                && store.through(rule.deviceId()).stream()
                        .anyMatch(other ->
                                !isOwn.test(other) && onos.rulesOf(other).contains(rule));
    }
}
