package org.flexgrid.pce.registry;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.online.FirstFitPolicy;
import org.flexgrid.pce.online.LowestSlotPolicy;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.online.PolicyType;
import org.flexgrid.pce.online.ga.IntegralGaPolicy;
import org.flexgrid.pce.online.mscl.CapacityLossPolicy;
import org.flexgrid.pce.online.priced.PricedPolicy;

/** The register of policies. The simulator and the controller's configuration offer whatever is listed here. */
public final class Policies {
    private static final List<PolicyType> ALL = List.of(
            FirstFitPolicy.TYPE,
            LowestSlotPolicy.TYPE,
            CapacityLossPolicy.TYPE,
            IntegralGaPolicy.TYPE,
            PricedPolicy.TYPE);

    private Policies() {}

    public static List<PolicyType> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(PolicyType::name).collect(toList());
    }

    /** The one that runs where none is named. */
    public static PolicyType best() {
        return PricedPolicy.TYPE;
    }

    /** The policy with its defaults. */
    public static PolicySettings named(String name) {
        return PolicySettings.of(Words.choice("policy", name, ALL, PolicyType::name));
    }
}
