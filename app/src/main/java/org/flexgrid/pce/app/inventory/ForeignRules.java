package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRuleService;

/** Finds the flow rules that none of our connections has. Whoever wrote them may have reserved nothing. */
public final class ForeignRules {
    private final FlowRuleService rules;
    private final OwnClaims ours;

    /** Those that devices have, and that ONOS does not list. */
    private final Map<DeviceId, Set<CrossConnect>> unlisted = new ConcurrentHashMap<>();

    public ForeignRules(FlowRuleService rules, OwnClaims ours) {
        this.rules = rules;
        this.ours = ours;
    }

    /** Gives true where that is news. */
    public boolean setUnlisted(DeviceId device, Set<CrossConnect> found) {
        return !found.equals(Objects.requireNonNullElse(unlisted.put(device, Set.copyOf(found)), Set.of()));
    }

    /** A connection has taken the rule over. */
    public void claim(CrossConnect rule) {
        unlisted.computeIfPresent(
                rule.device(),
                (device, all) ->
                        all.stream().filter(other -> !other.equals(rule)).collect(toSet()));
    }

    public Set<CrossConnect> unlisted() {
        return unlisted.values().stream()
                .flatMap(Set::stream)
                .filter(rule -> !isOurs(rule))
                .collect(toSet());
    }

    boolean isOurs(CrossConnect rule) {
        return ours.hasRule(rule);
    }

    /** Each of the devices has an entry. */
    Map<DeviceId, Set<CrossConnect>> read(Collection<DeviceId> devices) {
        return devices.stream().collect(toMap(device -> device, this::read));
    }

    private Set<CrossConnect> read(DeviceId device) {
        Set<CrossConnect> found = listedOfOthers(device);
        if (!found.isEmpty()) {
            // A connection's rules go before its record does, so one that went during the read is not there now.
            found.retainAll(listedOfOthers(device));
        }
        unlisted.getOrDefault(device, Set.of()).stream()
                .filter(rule -> !isOurs(rule))
                .forEach(found::add);
        return found;
    }

    private Set<CrossConnect> listedOfOthers(DeviceId device) {
        return Tools.stream(rules.getFlowEntries(device))
                .map(CrossConnect::of)
                .filter(rule -> !isOurs(rule))
                .collect(toCollection(HashSet::new));
    }
}
