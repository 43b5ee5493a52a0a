package org.flexgrid.pce.diagnosis;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.demand.Shares;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;
import org.flexgrid.pce.transmission.Transceiver;

/** Says why a demand has no lightpath even in an empty network. It lifts the demand's conditions one by one. */
public final class InfeasibilityDiagnosis {
    private final Problem problem;
    private final RouteSetFinder sets;
    private final Demand demand;

    private InfeasibilityDiagnosis(Problem problem, RouteSetFinder sets, Demand demand) {
        this.problem = problem;
        this.sets = sets;
        this.demand = demand;
    }

    /** Empty where only ports or slots can be lacking. */
    public static Optional<Blocked> of(Problem problem, RouteSetFinder sets, Demand demand) {
        return sets.candidates(demand, RouteOrder.KM, 1).isEmpty()
                ? Optional.of(new InfeasibilityDiagnosis(problem, sets, demand).explain())
                : Optional.empty();
    }

    private Blocked explain() {
        Constraints anywhere = demand.constraints().at(OptionalInt.empty());
        Demand thin = demand.with(anywhere.endingOn(Map.of()))
                .sized(OptionalDouble.empty(), OptionalInt.of(narrowestEverywhere()));
        Optional<Route> shortest = Stream.concat(
                        problem.routing().leastReach(demand).stream().filter(anywhere::allow),
                        Stream.of(thin.with(Protection.NONE))
                                .flatMap(plain -> Stream.concat(
                                        problem.routing().allowed(plain, RouteOrder.KM, 1).stream(),
                                        sets.transparent(plain, RouteOrder.KM, 1).stream()
                                                .map(Candidate::route))))
                .findFirst();
        if (shortest.isEmpty()) {
            return noBand().orElseGet(this::noRoute);
        }
        Optional<Blocked> byEquipment =
                tooManyCarriers().or(() -> isPossible(thin.with(Protection.NONE)) ? Optional.empty() : noBand());
        if (byEquipment.isPresent()) {
            return byEquipment.get();
        }
        Optional<Blocked> byWidth = demand.isProtected() && !sets.hasEnoughRoutes(demand)
                ? Optional.empty()
                : Stream.concat(
                                shortest.stream(),
                                demand.isProtected()
                                        ? sets.flow(demand).routes(demand.direction()).stream()
                                        : Stream.empty())
                        .flatMap(route -> wrongWidth(route).stream())
                        .findFirst();
        if (byWidth.isPresent()) {
            return byWidth.get();
        }
        if (demand.isProtected() && !isPossible(thin)) {
            return ProtectionDiagnosis.explain(problem, sets, demand);
        }
        Map<String, Transceiver> ends = anywhere.transceivers().entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        end -> new Transceiver(
                                end.getValue().accessKm(), Integer.MIN_VALUE, Integer.MAX_VALUE, false)));
        if (demand.slots().isEmpty()
                && !inReach(shortest.get())
                && !isPossible(demand.with(anywhere.endingOn(ends))
                        .sized(OptionalDouble.of(Double.MIN_NORMAL), OptionalInt.empty()))) {
            return outOfReach(shortest.get()).along(shortest.get());
        }
        return noPlace(shortest.get()).along(shortest.get());
    }

    /** Present where it would be possible but for its maxCarriers. */
    private Optional<Blocked> tooManyCarriers() {
        OptionalInt most = demand.constraints().maxCarriers();
        if (most.isEmpty()) {
            return Optional.empty();
        }
        return sets.candidates(demand.with(demand.constraints().withAnyCarriers()), RouteOrder.KM, 1).stream()
                .findFirst()
                .map(set -> Collections.max(set.legs(), comparingInt(this::fewestCarriers)))
                .map(leg -> Blocked.because(
                                demand,
                                BlockReason.OUT_OF_REACH,
                                "its maxCarriers is " + most.getAsInt() + ", and no mode that works on " + leg.route()
                                        + " carries " + Words.number(leg.share().amount()) + " Gb/s on fewer than "
                                        + fewestCarriers(leg) + ". Raise maxCarriers, or ask for less.")
                        .along(leg.route()));
    }

    private int fewestCarriers(Candidate leg) {
        double accessKm = demand.constraints().ends(leg.route()).accessKm();
        return problem.profile().modes().stream()
                .filter(mode -> problem.profile().works(mode, leg.route(), accessKm))
                .mapToInt(mode -> mode.carriersFor(leg.share().amount()))
                .min()
                .orElse(1);
    }

    /** Present where the links of its shortest route have no band in common. */
    private Optional<Blocked> noBand() {
        List<AmplifiedBand> bands = problem.profile().bands();
        return problem.routing().allowed(demand, RouteOrder.KM, 1).stream()
                .filter(route -> bands.stream().noneMatch(band -> band.isOn(route)))
                .findFirst()
                .map(route -> Blocked.because(
                                demand,
                                BlockReason.NO_SPECTRUM,
                                "no route was found with one band on all its links. On " + route + ", "
                                        + bands.stream()
                                                .map(band -> route.network()
                                                                .linkId(Network.linkOf(Arrays.stream(route.litFibres())
                                                                        .filter(band.lacking(route.network())::get)
                                                                        .findFirst()
                                                                        .orElseThrow()))
                                                        + " lacks " + band.name())
                                                .collect(joining(" and "))
                                        + ". Equip a link for another band, or add a regenerator.")
                        .along(route));
    }

    /** A width that no node's step or grid keeps out, where there is one. */
    private int narrowestEverywhere() {
        ChannelGrid common =
                problem.network().nodes().stream().map(Node::grid).reduce(ChannelGrid.FLEXIBLE, ChannelGrid::and);
        int even = common.widenedToEven(1);
        return problem.network().limitsChannels() && common.hasWidth(even)
                ? even
                : common.widened(problem.network().limitsChannels() ? 2 : 1);
    }

    /** Present where nodes of the route state widths, and the route has no channel for the signal. */
    private Optional<Blocked> wrongWidth(Route route) {
        List<Node> limited = route.nodeNames().stream()
                .map(name -> route.network().nodes().get(route.network().node(name)))
                .filter(node -> !node.grid().isFlexible())
                .collect(toList());
        return Shares.of(demand)
                .get(0)
                .get(0)
                .signal(route, problem.profile())
                .map(Signal::slots)
                .filter(slots -> !route.grid().hasWidth(slots)
                        && limited.stream()
                                .anyMatch(node -> !node.widths().grid().isFlexible()))
                .map(slots -> {
                    Optional<Node> tooNarrow = limited.stream()
                            .filter(node -> !node.grid().hasWidth(node.grid().widened(slots)))
                            .findFirst();
                    List<Node> causes = tooNarrow.map(List::of).orElse(limited);
                    String passes = causes.stream()
                            .collect(toMap(Node::grid, Node::name, (first, later) -> first, LinkedHashMap::new))
                            .entrySet()
                            .stream()
                            .map(node -> node.getValue() + " passes " + node.getKey())
                            .collect(joining(", and "));
                    String remedy = tooNarrow.isPresent()
                            ? "Split it into smaller demands."
                            : demand.slots().isPresent()
                                    ? "Ask for a width that all its nodes pass."
                                    : "No width suits them all, so it needs another route.";
                    return Blocked.because(
                                    demand,
                                    BlockReason.NO_SPECTRUM,
                                    "its channel of " + Words.number(12.5 * slots) + " GHz "
                                            + (tooNarrow.isPresent() ? "is too wide for " : "has no allowed width on ")
                                            + route + ": " + passes + ". " + remedy)
                            .along(route)
                            .atNode(causes.get(0).name());
                });
    }

    private boolean inReach(Route route) {
        Profile profile = problem.profile();
        return !demand.isProtected()
                && profile.modes().stream()
                        .anyMatch(mode -> profile.works(
                                mode, route, demand.constraints().ends(route).accessKm()));
    }

    private boolean isPossible(Demand eased) {
        return !sets.candidates(eased, RouteOrder.KM, 1).isEmpty();
    }

    private Blocked noRoute() {
        String way = "from " + demand.source() + " to " + demand.target()
                + (demand.direction() == Direction.BOTH ? " and back" : "");
        List<Route> free = problem.routing().leastReach(demand.with(Constraints.NONE));
        return Blocked.because(
                demand,
                BlockReason.NO_ROUTE,
                free.isEmpty()
                        ? "no chain of links leads " + way + ". Add or repair a link."
                        : "no route " + way + " was found that " + demand.constraints() + ". The shortest of all is "
                                + free.get(0) + ", " + Words.number(free.get(0).longestKm())
                                + " km. Ease the constraints.");
    }

    private Blocked outOfReach(Route route) {
        Profile profile = problem.profile();
        if (profile.modes().isEmpty()) {
            return Blocked.because(
                    demand,
                    BlockReason.OUT_OF_REACH,
                    "the profile has no modes. Add one, or give the demand a width in \"slots\".");
        }
        String cause = demand.isProtected()
                ? "in each set of " + demand.protection().routes() + " disjoint routes, one is too long for every mode."
                : routeName() + " "
                        + profile.bands().stream()
                                .filter(band ->
                                        band.isOn(route) && !band.modes().isEmpty())
                                .findFirst()
                                .map(band -> band.model()
                                        .shortfall(
                                                band.modes(),
                                                route,
                                                demand.constraints().ends(route).accessKm()))
                                .orElse("has no band in which the profile has modes.");
        return Blocked.because(
                demand,
                BlockReason.OUT_OF_REACH,
                cause + (problem.routing().mayRegenerate() ? " The free regenerators do not bridge it." : "")
                        + " Add a mode with more reach, or a regenerator on the way.");
    }

    private String routeName() {
        return demand.constraints()
                .onlyRoute()
                .map(only -> "the route " + only)
                .orElse(
                        demand.constraints().limitsRoutes()
                                ? "its shortest route that " + demand.constraints()
                                : "its shortest route");
    }

    private Blocked noPlace(Route route) {
        Demand share = Shares.of(demand).get(0).get(0);
        Band band = problem.profile().band();
        Optional<Signal> signal = share.signal(route, problem.profile());
        if (signal.isEmpty() && demand.constraints().ends(route).hasOneCarrier()) {
            return Blocked.because(
                    demand,
                    BlockReason.OUT_OF_REACH,
                    "a transponder's port sends one carrier, and no mode carries " + Words.number(share.amount())
                            + " Gb/s on one along " + routeName() + ". Split it into smaller demands.");
        }
        if (signal.isEmpty() || signal.get().fits(band)) {
            return Blocked.because(
                    demand,
                    BlockReason.NO_SPECTRUM,
                    "the band has no place for one of its lightpaths. Split it into smaller demands.");
        }
        int slots = signal.get().slots();
        int widest = problem.profile().bands().stream()
                .mapToInt(one -> one.range().slots())
                .max()
                .orElseThrow();
        if (slots > widest) {
            return Blocked.because(
                    demand,
                    BlockReason.NO_SPECTRUM,
                    "it needs " + slots + " adjacent slots, and the band has " + widest
                            + ". Split it into smaller demands.");
        }
        return Blocked.because(
                demand,
                BlockReason.NO_SPECTRUM,
                "a channel of " + Words.count(slots, "slot") + " has no place in the band on " + route + "."
                        + positionLimits(demand, route) + " Ask for another width or position.");
    }

    /** A sentence, after a space, for each thing that keeps a lightpath on the route from some slots. */
    static String positionLimits(Demand demand, Route route) {
        Transceiver ends = demand.constraints().ends(route);
        return Stream.of(
                        demand.constraints().firstSlot().stream()
                                .mapToObj(slot -> " It must start at slot " + slot + "."),
                        route.nodeNames().stream()
                                .map(name -> route.network()
                                        .nodes()
                                        .get(route.network().node(name)))
                                .filter(node -> node.centerStep() > 1)
                                .max(comparingInt(Node::centerStep))
                                .stream()
                                .map(node -> " " + node.name() + " centres channels in steps of "
                                        + Words.number(node.centerStepGHz()) + " GHz"
                                        + (node.centerStep() % 2 == 0 ? ", which needs an even width." : ".")),
                        route.nodeNames().stream()
                                .map(name -> route.network()
                                        .nodes()
                                        .get(route.network().node(name)))
                                .filter(node -> node.grid().isFixed())
                                .min(comparingInt(
                                        node -> node.grid().spacingsGHz().size()))
                                .stream()
                                .map(node -> " " + node.name() + " passes " + node.grid() + "."),
                        Stream.of(ends.grid())
                                .filter(grid -> !grid.isFlexible())
                                .map(grid -> " Its transceivers take " + grid + "."),
                        Stream.of(ends)
                                .filter(limited ->
                                        limited.lowestN() > Integer.MIN_VALUE && limited.highestN() < Integer.MAX_VALUE)
                                .map(limited -> " Its transponders tune from n = " + limited.lowestN() + " to "
                                        + limited.highestN() + "."))
                .flatMap(sentences -> sentences)
                .collect(joining());
    }
}
