package org.flexgrid.pce.plan;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;

/** The part of {@link PlanChecker} that asks whether a demand's lightpaths give it what it asked for. */
final class ServiceChecker {
    private static final double TOLERANCE = 1e-6;

    private final Network network;
    private final Profile profile;
    private final Service service;
    private final Demand demand;
    private final Consumer<String> fault;

    ServiceChecker(Problem problem, Service service, Consumer<String> fault) {
        this.network = problem.network();
        this.profile = problem.profile();
        this.service = service;
        this.demand = service.demand();
        this.fault = fault;
    }

    /** Each lightpath's route must be in the network. */
    void check() {
        service.lightpaths().forEach(this::checkLightpath);
        double carried = service.carried(lightpath -> false);
        double reserved = (1 + demand.protection().alpha()) * demand.amount();
        if (!demand.isProtected() && service.lightpaths().size() > 1) {
            fault.accept("it has " + service.lightpaths().size() + " lightpaths, and no protection.");
        } else if (!demand.isProtected() && demand.slots().isPresent() && carried != reserved) {
            fault.accept("it has " + Words.count((long) carried, "slot") + "; the demand asks for "
                    + demand.slots().getAsInt() + ".");
        } else if (carried < reserved - TOLERANCE) {
            fault.accept("it carries " + ofAmount(carried, reserved) + ".");
        }
        if (demand.isProtected()) {
            checkFailures();
        }
    }

    private String ofAmount(double part, double whole) {
        return Words.number(part) + " of " + Words.number(whole)
                + (demand.slots().isPresent() ? " slots" : " Gb/s");
    }

    private void checkLightpath(Lightpath lightpath) {
        if (!lightpath.source().equals(demand.source()) || !lightpath.target().equals(demand.target())) {
            fault.accept("its route does not lead from " + demand.source() + " to " + demand.target() + ".");
        }
        if (lightpath.direction() != demand.direction()) {
            fault.accept("its direction is " + Words.label(lightpath.direction()) + ", unlike the demand's.");
        }
        if (demand.slots().isEmpty()) {
            checkSignal(lightpath);
        }
    }

    private void checkSignal(Lightpath lightpath) {
        Route route = lightpath.routeIn(network);
        Optional<Mode> mode = lightpath.mode().flatMap(profile::mode);
        if (mode.isEmpty()) {
            fault.accept(
                    "the profile has no mode " + Words.quote(lightpath.mode().orElse("")) + ".");
            return;
        }
        if (!profile.model().works(mode.get(), route)) {
            fault.accept(Words.number(route.longestKm()) + " km is beyond the reach of "
                    + mode.get().name() + ".");
        }
        if (lightpath.slots() < profile.slotsFor(mode.get(), service.amount(lightpath))) {
            fault.accept(
                    Words.count(lightpath.slots(), "slot") + " cannot carry " + Words.number(service.amount(lightpath))
                            + " Gb/s in " + mode.get().name() + ".");
        }
    }

    /** Fails each link in turn, both ways at once, and each node or risk group where the demand asks for that. */
    private void checkFailures() {
        Risks risks = new Risks(network, demand.protection().disjoint());
        Function<Lightpath, BitSet> exposure =
                lightpath -> risks.of(lightpath.routeIn(network).fibres(), network.node(demand.target()));
        double agreed = (1 - demand.protection().beta()) * demand.amount();
        service.lightpaths().stream()
                .map(exposure)
                .flatMapToInt(BitSet::stream)
                .distinct()
                .forEach(risk -> {
                    double left = service.carried(
                            lightpath -> exposure.apply(lightpath).get(risk));
                    if (left < agreed - TOLERANCE) {
                        fault.accept(risks.describe(risk) + " leaves " + ofAmount(left, agreed) + ".");
                    }
                });
    }
}
