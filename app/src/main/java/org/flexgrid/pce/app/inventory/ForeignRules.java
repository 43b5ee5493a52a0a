package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRuleService;

/** Finds the flow rules that none of our connections has. Whoever wrote them may have reserved nothing. */
public final class ForeignRules {
    private final FlowRuleService rules;
    private final Supplier<List<? extends Claim>> ours;

    public ForeignRules(FlowRuleService rules, Supplier<List<? extends Claim>> ours) {
        this.rules = rules;
        this.ours = ours;
    }

    /** Each of the devices has an entry. */
    Map<DeviceId, Set<CrossConnect>> read(Collection<DeviceId> devices) {
        // A connection may come or go during the read, so both its start and its end count.
        List<? extends Claim> before = ours.get();
        Map<DeviceId, Set<CrossConnect>> found = devices.stream()
                .collect(toMap(
                        device -> device,
                        device -> Tools.stream(rules.getFlowEntries(device))
                                .map(CrossConnect::of)
                                .collect(toCollection(HashSet::new))));
        Stream.concat(before.stream(), ours.get().stream())
                .distinct()
                .filter(claim ->
                        claim.portPaths().ways().get(0).stream().anyMatch(port -> found.containsKey(port.deviceId())))
                .flatMap(CrossConnect::of)
                .forEach(own -> Optional.ofNullable(found.get(own.device())).ifPresent(left -> left.remove(own)));
        return found;
    }
}
