package org.flexgrid.pce.online;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.transmission.Profile;

/** A policy's name, defaults and options, and how to make one. Immutable. */
public final class PolicyType {
    private final String name;
    private final OptionalInt defaultK;
    private final RouteOrder defaultOrder;
    private final List<SolverOption> options;
    private final boolean isPublished;
    final Factory factory;

    /** Makes a policy for one thread. */
    public interface Factory {
        Policy create(Network network, Profile profile, Map<String, String> options, SplittableRandom random);
    }

    private PolicyType(
            String name,
            OptionalInt defaultK,
            RouteOrder defaultOrder,
            List<SolverOption> options,
            boolean isPublished,
            Factory factory) {
        this.name = name;
        this.defaultK = defaultK;
        this.defaultOrder = defaultOrder;
        this.options = List.copyOf(options);
        this.isPublished = isPublished;
        this.factory = factory;
    }

    /** For a policy that chooses among k routes. */
    public static PolicyType onRoutes(String name, int defaultK, RouteOrder defaultOrder, Factory factory) {
        return new PolicyType(name, OptionalInt.of(defaultK), defaultOrder, List.of(), false, factory);
    }

    public static PolicyType findingItsOwnRoutes(String name, List<SolverOption> options, Factory factory) {
        return new PolicyType(name, OptionalInt.empty(), RouteOrder.KM, options, false, factory);
    }

    /** Marks a method from the literature. Its published figures know no fallback, so it is simulated without one by default. */
    public PolicyType published() {
        return new PolicyType(name, defaultK, defaultOrder, options, true, factory);
    }

    public String name() {
        return name;
    }

    /** Empty where it finds its own routes. */
    public OptionalInt defaultK() {
        return defaultK;
    }

    public RouteOrder defaultOrder() {
        return defaultOrder;
    }

    public List<SolverOption> options() {
        return options;
    }

    public boolean isPublished() {
        return isPublished;
    }
}
