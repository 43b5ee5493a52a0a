package org.flexgrid.pce.online;

import java.util.Map;
import java.util.SplittableRandom;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.transmission.Profile;

/** A policy with its routes and options. Immutable. */
public final class PolicySettings {
    private final PolicyType type;
    private final int k;
    private final RouteOrder order;
    private final Map<String, String> options;
    private final boolean fallsBack;

    private PolicySettings(PolicyType type, int k, RouteOrder order, Map<String, String> options, boolean fallsBack) {
        this.type = type;
        this.k = k;
        this.order = order;
        this.options = Map.copyOf(options);
        this.fallsBack = fallsBack;
    }

    /** The policy with its defaults, as the controller runs it. */
    public static PolicySettings of(PolicyType type) {
        return new PolicySettings(type, type.defaultK().orElse(1), type.defaultOrder(), Map.of(), true);
    }

    public PolicySettings withK(int routes) {
        if (routes < 1 || routes > Limits.CANDIDATE_ROUTES) {
            throw new InputException("k is " + routes + "; it must be from 1 to " + Limits.CANDIDATE_ROUTES + ".");
        }
        return new PolicySettings(type, routes, order, options, fallsBack);
    }

    public PolicySettings withOrder(RouteOrder other) {
        return new PolicySettings(type, k, other, options, fallsBack);
    }

    public PolicySettings withOptions(Map<String, String> given) {
        return new PolicySettings(type, k, order, given, fallsBack);
    }

    public PolicySettings withFallback(boolean searchesAllRoutes) {
        return new PolicySettings(type, k, order, options, searchesAllRoutes);
    }

    /** With no fallback where the policy is a {@linkplain PolicyType#published published} one. */
    public PolicySettings asPublished() {
        return withFallback(!type.isPublished());
    }

    public PolicyType type() {
        return type;
    }

    public String name() {
        return type.name();
    }

    /** Whether it chooses among k routes. The others find their own. */
    public boolean takesRoutes() {
        return type.defaultK().isPresent();
    }

    public int k() {
        return k;
    }

    public RouteOrder order() {
        return order;
    }

    /** Whether all routes are searched where the policy finds no place. */
    boolean fallsBack() {
        return fallsBack;
    }

    /** A policy for one thread. */
    public Policy create(Network network, Profile profile, SplittableRandom random) {
        return type.factory.create(network, profile, options, random);
    }
}
