package org.flexgrid.pce.online;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.transmission.Profile;

/** A policy with its routes and options. Immutable. */
public final class PolicySettings {
    /** The one that runs where none is named. */
    public static final String BEST = "priced";

    private final Kind kind;
    private final int k;
    private final RouteOrder order;
    private final Map<String, String> options;

    private enum Kind {
        KSP_FF(5, RouteOrder.KM),
        INTEGRAL_GA(1, RouteOrder.KM),
        PRICED(50, RouteOrder.HOPS);

        final int k;
        final RouteOrder order;

        Kind(int k, RouteOrder order) {
            this.k = k;
            this.order = order;
        }
    }

    private PolicySettings(Kind kind, int k, RouteOrder order, Map<String, String> options) {
        this.kind = kind;
        this.k = k;
        this.order = order;
        this.options = Map.copyOf(options);
    }

    /** The policy with its defaults. */
    public static PolicySettings named(String name) {
        Kind kind = Words.choice("policy", name, Kind.class);
        return new PolicySettings(kind, kind.k, kind.order, Map.of());
    }

    /** The options of the policies that have any. */
    public static List<SolverOption> options() {
        return IntegralGaPolicy.OPTIONS;
    }

    /** Whether it chooses among k routes. The others find their own, and take {@link #options} instead. */
    public boolean takesRoutes() {
        return kind != Kind.INTEGRAL_GA;
    }

    public PolicySettings withK(int routes) {
        if (routes < 1 || routes > Limits.CANDIDATE_ROUTES) {
            throw new InputException("k is " + routes + "; it must be from 1 to " + Limits.CANDIDATE_ROUTES + ".");
        }
        return new PolicySettings(kind, routes, order, options);
    }

    public PolicySettings withOrder(RouteOrder other) {
        return new PolicySettings(kind, k, other, options);
    }

    public PolicySettings withOptions(Map<String, String> given) {
        return new PolicySettings(kind, k, order, given);
    }

    public String name() {
        return Words.label(kind);
    }

    public int k() {
        return k;
    }

    public RouteOrder order() {
        return order;
    }

    /** One that keeps to the routes that it is given: this policy where it does, and else first fit. */
    public Policy createForFixedRoutes(Network network, Profile profile) {
        return takesRoutes() ? create(network, profile, new SplittableRandom(0)) : new FirstFitPolicy();
    }

    /** A policy for one thread. */
    public Policy create(Network network, Profile profile, SplittableRandom random) {
        switch (kind) {
            case KSP_FF:
                return new FirstFitPolicy();
            case INTEGRAL_GA:
                return new IntegralGaPolicy(network, profile, options, random);
            default:
                return new PricedPolicy(network, profile.band().slots() + profile.guardSlots());
        }
    }
}
