package org.flexgrid.pce.diagnosis;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Shares;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.GaussianNoise;
import org.flexgrid.pce.transmission.Impairment;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.NoiseBudget;
import org.flexgrid.pce.transmission.Preference;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Quality;
import org.flexgrid.pce.transmission.Transceiver;

/** Why each mode works or fails on one route, with the noise budget of one of them. Immutable. */
public final class Explanation {
    private final Route route;
    private final Profile profile;
    private final Transceiver ends;
    private final Demand share;
    private final Optional<Lightpath> lit;
    private final List<Verdict> verdicts = new ArrayList<>();

    /** One mode in one band. */
    public final class Verdict {
        private final AmplifiedBand band;
        private final Mode mode;

        private Verdict(AmplifiedBand band, Mode mode) {
            this.band = band;
            this.mode = mode;
        }

        public AmplifiedBand band() {
            return band;
        }

        public Mode mode() {
            return mode;
        }

        public int carriers() {
            return mode.carriersFor(share.amount());
        }

        public int slots() {
            return profile.slotsFor(mode, share.amount());
        }

        public Optional<Quality> quality() {
            return band.isOn(route) ? band.model().quality(mode, route, ends.accessKm()) : Optional.empty();
        }

        /** Below 0 beyond its reach; empty where noise decides. */
        public OptionalDouble spareKm() {
            return band.model().spareKm(mode, route.longestKm() + ends.accessKm(), route.hops());
        }

        /** Whether its light arrives, whatever else keeps it from being used. */
        public boolean works() {
            return band.works(mode, route, ends.accessKm());
        }

        public boolean isChosen() {
            return lit.filter(own -> own.mode().equals(Optional.of(mode.name()))
                            && band.range().holds(own.channel()))
                    .isPresent();
        }

        public String reason() {
            if (!band.isOn(route)) {
                int fibre = Arrays.stream(route.litFibres())
                        .filter(band.lacking(route.network())::get)
                        .findFirst()
                        .orElseThrow();
                return "Fails: " + route.network().linkId(Network.linkOf(fibre)) + " is not equipped for the "
                        + band.name() + " band.";
            }
            if (!works()) {
                return (isChosen() ? "Chosen, but fails now" : "Fails") + ": the route "
                        + band.model().shortfall(List.of(mode), route, ends.accessKm());
            }
            if (isChosen()) {
                return "Chosen.";
            }
            if (!ends.sends(mode, share.amount())) {
                OptionalInt most = share.constraints().maxCarriers();
                return "Works, but needs " + carriers() + " carriers, and "
                        + (most.orElse(carriers()) < carriers()
                                ? "maxCarriers is " + most.orElseThrow() + "."
                                : "a transponder's port sends one.");
            }
            return chosen().map(this::against).orElse("Works.");
        }

        private String against(Verdict chosen) {
            if (!band.equals(chosen.band)) {
                return "Works, in another band than the chosen slots.";
            }
            boolean isDearer = carriers() * mode.cost() > chosen.carriers() * chosen.mode.cost();
            if (profile.compare(band, mode, chosen.mode, share.amount()) < 0) {
                return "Works, and the profile prefers it to the chosen one.";
            }
            if (isDearer && (profile.preference() == Preference.COST || slots() == chosen.slots())) {
                return "Works, but costs more.";
            }
            return slots() > chosen.slots() ? "Works, but is wider." : "Works, with no more to spare.";
        }
    }

    /** The share is what the route carries of a demand, and {@code lit} its lightpath there, if it has one. */
    public Explanation(Demand share, Route route, Profile profile, Optional<Lightpath> lit) {
        this.share = share;
        this.route = route;
        this.profile = profile;
        this.lit = lit;
        this.ends = share.constraints().ends(route);
        if (share.slots().isEmpty()) {
            profile.bands().forEach(band -> band.modes().forEach(mode -> verdicts.add(new Verdict(band, mode))));
        }
    }

    public static Explanation of(Demand demand, Lightpath lightpath, Route route, Profile profile) {
        return new Explanation(
                demand.sized(lightpath.gbps().isPresent() ? lightpath.gbps() : demand.gbps(), demand.slots()),
                route,
                profile,
                Optional.of(lightpath));
    }

    /** One for each of its lightpaths. A demand with none gets one for its shortest route, if it has any. */
    public static List<Explanation> of(Problem problem, Demand demand, List<Lightpath> lightpaths) {
        return lightpaths.isEmpty()
                ? problem.routing().allowed(demand, RouteOrder.KM, 1).stream()
                        .map(route -> new Explanation(
                                Shares.of(demand).get(0).get(0), route, problem.profile(), Optional.empty()))
                        .collect(toList())
                : lightpaths.stream()
                        .map(lightpath ->
                                of(demand, lightpath, lightpath.routeIn(problem.network()), problem.profile()))
                        .collect(toList());
    }

    public Route route() {
        return route;
    }

    public Demand share() {
        return share;
    }

    public boolean isLit() {
        return lit.isPresent();
    }

    /** None for a demand in slots, which has no mode. */
    public List<Verdict> verdicts() {
        return Collections.unmodifiableList(verdicts);
    }

    private Optional<Verdict> chosen() {
        return verdicts.stream().filter(Verdict::isChosen).findFirst();
    }

    /** That of the {@link #budget}: the chosen one, or else the one with the most margin. Empty where the noise is not known. */
    public Optional<Verdict> shown() {
        return chosen().or(() -> verdicts.stream()
                        .filter(verdict -> verdict.quality().isPresent())
                        .max(comparingDouble((Verdict verdict) ->
                                        verdict.quality().orElseThrow().marginDb())
                                .thenComparingDouble(
                                        verdict -> verdict.band.model().tolerance(verdict.mode))))
                .filter(verdict -> verdict.quality().isPresent());
    }

    public Optional<NoiseBudget> budget() {
        return shown().map(
                        verdict -> ((GaussianNoise) verdict.band.model()).budget(verdict.mode, route, ends.accessKm()));
    }

    /** Those that the signal of the budget gathers; none without one. */
    public Map<Impairment, Double> impairments() {
        return shown().map(verdict ->
                        ((GaussianNoise) verdict.band.model()).impairments(verdict.mode, route, ends.accessKm()))
                .orElse(Map.of());
    }
}
