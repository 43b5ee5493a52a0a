package org.flexgrid.pce.check;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Transceiver;

/** The part of {@link PlanChecker} that asks whether a demand's lightpaths give it what it asked for. */
final class ServedDemandChecker {
    private static final double TOLERANCE = 1e-6;
    private static final double TOLERANCE_DB = 0.05;

    private final Network network;
    private final Profile profile;
    private final ServedDemand servedDemand;
    private final Demand demand;
    private final Constraints constraints;
    private final Consumer<String> fault;

    ServedDemandChecker(Problem problem, ServedDemand servedDemand, Consumer<String> fault) {
        this.network = problem.network();
        this.profile = problem.profile();
        this.servedDemand = servedDemand;
        this.demand = servedDemand.demand();
        this.constraints = demand.constraints();
        this.fault = fault;
    }

    /** Each lightpath's route must be in the network. */
    void check() {
        servedDemand.lightpaths().forEach(this::checkLightpath);
        List<List<Lightpath>> chains = servedDemand.chains();
        chains.forEach(this::checkChain);
        double carried = servedDemand.carried(lightpath -> false);
        double reserved = (1 + demand.protection().alpha()) * demand.amount();
        if (!demand.isProtected() && chains.size() > 1) {
            fault.accept("it has " + servedDemand.lightpaths().size() + " lightpaths, and no protection.");
        } else if (!demand.isProtected() && demand.slots().isPresent()) {
            servedDemand.lightpaths().stream()
                    .filter(path -> path.slots() != reserved)
                    .forEach(path -> fault.accept("it has " + Words.count(path.slots(), "slot")
                            + "; the demand asks for " + demand.slots().getAsInt() + "."));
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

    private void checkChain(List<Lightpath> chain) {
        Route whole = new Route(
                network,
                chain.stream()
                        .flatMapToInt(
                                path -> Arrays.stream(path.routeIn(network).fibres()))
                        .toArray(),
                chain.get(0).direction());
        List<String> nodes = whole.nodeNames();
        if (!nodes.get(0).equals(demand.source())
                || !nodes.get(nodes.size() - 1).equals(demand.target())) {
            fault.accept("its route does not lead from " + demand.source() + " to " + demand.target() + ".");
        }
        if (new HashSet<>(nodes).size() < nodes.size()) {
            fault.accept("its segments together have a loop.");
        }
        if (!nodes.stream()
                .filter(constraints.include()::contains)
                .collect(toList())
                .equals(constraints.include())) {
            fault.accept("its route does not pass " + String.join(" then ", constraints.include()) + ".");
        }
        for (int hop = 0; hop < whole.hops(); hop++) {
            String wanted = constraints.leaveBy().get(nodes.get(hop));
            if (wanted != null && !wanted.equals(whole.linkIds().get(hop))) {
                fault.accept("its route does not leave " + nodes.get(hop) + " by " + wanted + ".");
            }
        }
        Stream.concat(nodes.stream(), whole.linkIds().stream())
                .filter(constraints.exclude()::contains)
                .forEach(name -> fault.accept("its route takes " + name + ", which it must avoid."));
        if (!constraints.isShortEnough(whole.longestKm())) {
            fault.accept("its route is " + Words.number(whole.longestKm()) + " km, and its maxKm is "
                    + Words.number(constraints.maxKm().orElseThrow()) + ".");
        }
        constraints
                .onlyRoute()
                .filter(only -> !only.equals(whole))
                .ifPresent(only -> fault.accept("its route is not " + only + "."));
    }

    private void checkLightpath(Lightpath lightpath) {
        Transceiver ends = constraints.between(lightpath.source(), lightpath.target());
        if (lightpath.direction() != demand.direction()) {
            fault.accept("its direction is " + Words.label(lightpath.direction()) + ", unlike the demand's.");
        }
        if (constraints.firstSlot().orElse(lightpath.firstSlot()) != lightpath.firstSlot()) {
            fault.accept("it starts at slot " + lightpath.firstSlot() + "; the demand asks for "
                    + constraints.firstSlot().orElseThrow() + ".");
        }
        if (!ends.tunesTo(lightpath.channel())) {
            fault.accept(
                    "its transponders cannot tune to " + lightpath.channel().frequencyTHz() + " THz.");
        }
        if (demand.slots().isEmpty()) {
            Optional<Mode> mode = lightpath.mode().flatMap(profile::mode);
            mode.ifPresentOrElse(
                    known -> checkSignal(lightpath, known, ends),
                    () -> fault.accept("the profile has no mode "
                            + Words.quote(lightpath.mode().orElse("")) + "."));
        }
    }

    private void checkSignal(Lightpath lightpath, Mode mode, Transceiver ends) {
        Route route = lightpath.routeIn(network);
        double gbps = servedDemand.amount(lightpath);
        profile.bandOf(lightpath.channel()).filter(band -> band.isOn(route)).ifPresent(band -> {
            if (!band.modes().contains(mode)) {
                fault.accept("the " + band.name() + " band has no mode " + mode.name() + ".");
            } else if (!band.model().works(mode, route, ends.accessKm())) {
                fault.accept("it is beyond the reach of its mode: its route "
                        + band.model().shortfall(List.of(mode), route, ends.accessKm()));
            } else if (!mode.tunesTo(lightpath.channel(), gbps)) {
                fault.accept(mode.name() + " does not tune to all its carriers, around "
                        + lightpath.channel().frequencyTHz() + " THz.");
            }
        });
        int carriers = mode.carriersFor(gbps);
        if (lightpath.carriers().orElse(carriers) != carriers) {
            fault.accept("it states " + Words.count(lightpath.carriers().orElseThrow(), "carrier") + ", but "
                    + Words.number(gbps) + " Gb/s in " + mode.name() + " takes " + carriers + ".");
        }
        if (lightpath.slots() < profile.slotsFor(mode, gbps)) {
            fault.accept(Words.count(lightpath.slots(), "slot") + " cannot carry " + Words.number(gbps) + " Gb/s in "
                    + mode.name() + ".");
        }
        if (carriers > constraints.maxCarriers().orElse(carriers)) {
            fault.accept("it has " + carriers + " carriers, and its maxCarriers is "
                    + constraints.maxCarriers().orElseThrow() + ".");
        } else if (!ends.sends(mode, gbps)) {
            fault.accept(Words.number(gbps) + " Gb/s is more than one carrier of " + mode.name()
                    + ", which is all that a transponder's port sends.");
        }
        profile.quality(mode, lightpath.channel(), route, ends.accessKm())
                .filter(actual -> Double.isFinite(actual.marginDb()))
                .ifPresent(actual -> lightpath
                        .quality()
                        .filter(stated -> stated.gsnrDb() > actual.gsnrDb() + TOLERANCE_DB
                                || stated.marginDb() > actual.marginDb() + TOLERANCE_DB)
                        .ifPresent(stated -> fault.accept("it states a GSNR of " + Words.number(stated.gsnrDb())
                                + " dB and a margin of " + Words.number(stated.marginDb()) + ", but has "
                                + Words.number(actual.gsnrDb()) + " and " + Words.number(actual.marginDb()) + ".")));
    }

    /** Fails each link in turn, both ways at once, and each node or risk group where the demand asks for that. */
    private void checkFailures() {
        Risks risks = new Risks(network, demand.protection().disjoint());
        Function<Lightpath, BitSet> exposure =
                lightpath -> risks.of(lightpath.routeIn(network).fibres(), network.node(demand.target()));
        double agreed = (1 - demand.protection().beta()) * demand.amount();
        servedDemand.lightpaths().stream()
                .map(exposure)
                .flatMapToInt(BitSet::stream)
                .distinct()
                .forEach(risk -> {
                    double left = servedDemand.carried(
                            lightpath -> exposure.apply(lightpath).get(risk));
                    if (left < agreed - TOLERANCE) {
                        fault.accept(risks.describe(risk) + " leaves " + ofAmount(left, agreed) + ".");
                    }
                });
    }
}
