package org.flexgrid.pce.check;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Profile;

/** Recomputes a plan from scratch, in the simplest way. It shares no state or search with the solvers. */
public final class PlanChecker {
    private static final double FIGURE_TOLERANCE = 0.01;
    private static final double LENGTH_TOLERANCE_KM = 1;

    private final Problem problem;
    private final Network network;
    private final Profile profile;
    private final Occupancy taken;
    private final Counterexamples counterexamples;
    private final GroupChecker groups;
    private final Map<String, Demand> demands;
    private final Map<Integer, List<Lightpath>> onFibre = new TreeMap<>();
    private final Map<String, Integer> endsAt = new TreeMap<>();
    private final Map<String, Integer> regeneratedAt = new TreeMap<>();
    private final Set<String> faults = new LinkedHashSet<>();

    private PlanChecker(Problem problem) {
        this.problem = problem;
        this.network = problem.network();
        this.profile = problem.profile();
        this.taken = problem.taken();
        this.counterexamples = new Counterexamples(network, profile);
        this.groups = new GroupChecker(network, taken.spectrum(), faults::add);
        this.demands = problem.demands().stream().collect(toMap(Demand::id, demand -> demand));
    }

    /** Everything that is wrong with the plan, a sentence each; empty for a valid one. */
    public static List<String> faults(Problem problem, Plan plan) {
        PlanChecker checker = new PlanChecker(problem);
        checker.checkLightpaths(plan.lightpaths());
        checker.checkCoverage(plan);
        checker.checkKept(plan);
        checker.checkReasons(plan.blocked());
        checker.checkSummary(plan);
        return List.copyOf(checker.faults);
    }

    /** What is wrong with these lightpaths, whether or not they serve all the demands. */
    public static List<String> faults(Problem problem, List<Lightpath> lightpaths) {
        PlanChecker checker = new PlanChecker(problem);
        checker.checkLightpaths(lightpaths);
        return List.copyOf(checker.faults);
    }

    private void checkLightpaths(List<Lightpath> lightpaths) {
        List<Lightpath> others =
                problem.others().stream().filter(this::checkPlace).collect(toList());
        countPorts(others);
        groups.check(others, Constraints.NONE);
        lightpaths.stream()
                .filter(lightpath -> !demands.containsKey(lightpath.demand()))
                .forEach(lightpath -> fault(lightpath, "there is no such demand."));
        for (ServedDemand servedDemand : ServedDemand.all(problem.demands(), lightpaths)) {
            boolean routed = true;
            for (Lightpath lightpath : servedDemand.lightpaths()) {
                routed &= checkPlace(lightpath);
            }
            if (routed) {
                countPorts(servedDemand.lightpaths());
                groups.check(servedDemand.lightpaths(), servedDemand.demand().constraints());
                new ServedDemandChecker(
                                problem,
                                servedDemand,
                                what -> fault(servedDemand.lightpaths().get(0), what))
                        .check();
            }
        }
        onFibre.forEach(this::checkNeighbours);
        groups.checkPorts();
        regeneratedAt.forEach((node, used) -> {
            int free = taken.ports().regenerators(network.node(node));
            if (used > free) {
                faults.add(
                        node + " has " + Words.count(free, "free regenerator") + ", and the plan uses " + used + ".");
            }
        });
        endsAt.forEach((node, ends) -> {
            int free = taken.ports().addDrop(network.node(node));
            if (ends > free) {
                faults.add(node + " has " + Words.count(free, "free add/drop port") + " for "
                        + Words.count(ends, "lightpath") + ".");
            }
        });
    }

    private void countPorts(List<Lightpath> lightpaths) {
        for (List<Lightpath> chain : ServedDemand.chains(lightpaths)) {
            endsAt.merge(chain.get(0).source(), 1, Integer::sum);
            endsAt.merge(chain.get(chain.size() - 1).target(), 1, Integer::sum);
            chain.stream().skip(1).forEach(segment -> regeneratedAt.merge(segment.source(), 1, Integer::sum));
        }
    }

    /** Gives false where the network does not have its route. */
    private boolean checkPlace(Lightpath lightpath) {
        Route route;
        try {
            route = lightpath.routeIn(network);
        } catch (InputException e) {
            fault(lightpath, e.getMessage());
            return false;
        }
        if (lightpath.firstSlot() < 0
                || lightpath.firstSlot() + lightpath.slots() > profile.band().slots()) {
            fault(lightpath, "its slots lie outside the band.");
        } else {
            checkBand(lightpath, route);
        }
        Channel channel = profile.band().channel(lightpath.firstSlot(), lightpath.slots());
        if (!channel.equals(lightpath.channel())) {
            fault(lightpath, "it states " + lightpath.channel() + ", but its slots are " + channel + ".");
        }
        double statedKm = lightpath.lengthKm().orElse(route.lengthKm());
        if (Math.abs(statedKm - route.lengthKm()) > LENGTH_TOLERANCE_KM) {
            fault(
                    lightpath,
                    "it states " + Words.number(statedKm) + " km, but its links add up to "
                            + Words.number(route.lengthKm()) + ".");
        }
        for (int fibre : route.litFibres()) {
            onFibre.computeIfAbsent(fibre, key -> new ArrayList<>()).add(lightpath);
        }
        lightpath.route().stream()
                .map(name -> network.nodes().get(network.node(name)))
                .filter(node -> channel.n() % node.centerStep() != 0)
                .forEach(node -> fault(
                        lightpath,
                        node.name() + " cannot centre a channel on " + channel.frequencyTHz() + " THz; its step is "
                                + Words.number(node.centerStepGHz()) + " GHz."));
        lightpath.route().stream()
                .map(name -> network.nodes().get(network.node(name)))
                .filter(node -> !node.grid().has(channel))
                .forEach(node -> fault(
                        lightpath,
                        node.name() + " passes " + node.grid() + ", and not " + Words.number(channel.widthGHz())
                                + " GHz at " + channel.frequencyTHz() + " THz."));
        return true;
    }

    private void checkBand(Lightpath lightpath, Route route) {
        Optional<AmplifiedBand> band = profile.bandOf(profile.band().channel(lightpath.firstSlot(), lightpath.slots()));
        if (band.isEmpty()) {
            fault(lightpath, "its slots do not lie within one band.");
            return;
        }
        String name = band.get().name();
        lightpath
                .band()
                .filter(stated -> !stated.equals(name))
                .ifPresent(stated -> fault(lightpath, "it states the band " + stated + ", but lies in " + name + "."));
        Arrays.stream(route.litFibres())
                .filter(fibre -> band.get().passband(network.fibreTraits(fibre)).isEmpty())
                .forEach(fibre -> fault(
                        lightpath,
                        network.linkId(Network.linkOf(fibre)) + " is not equipped for the " + name + " band."));
    }

    private void checkNeighbours(int fibre, List<Lightpath> lightpaths) {
        String link = network.linkId(Network.linkOf(fibre));
        int guard = profile.guardSlots();
        Map<Integer, Lightpath> owners = new HashMap<>();
        BitSet closed = taken.spectrum().closedSlots(fibre);
        for (Lightpath lightpath : lightpaths) {
            int end = lightpath.firstSlot() + lightpath.slots();
            for (int slot = Math.max(0, lightpath.firstSlot() - guard);
                    slot < Math.min(profile.band().slots(), end + guard);
                    slot++) {
                Lightpath owner = owners.get(slot);
                if (owner != null) {
                    fault(
                            lightpath,
                            "it overlaps " + owner.demand() + (guard > 0 ? " or its guard band" : "") + " on " + link
                                    + ".");
                }
                boolean inside = slot >= lightpath.firstSlot() && slot < end;
                if (closed.get(slot) && inside) {
                    fault(lightpath, "its slots are reserved, or not offered, on " + link + ".");
                } else if (taken.spectrum().isUsed(fibre, slot) && !closed.get(slot)) {
                    fault(
                            lightpath,
                            "its slots" + (guard > 0 ? " or guard bands" : "") + " are not free on " + link + ".");
                }
                if (inside) {
                    owners.put(slot, lightpath);
                }
            }
        }
    }

    private void checkCoverage(Plan plan) {
        Map<String, Integer> mentions = new HashMap<>();
        plan.lightpaths().forEach(lightpath -> mentions.put(lightpath.demand(), 1));
        plan.blocked().forEach(blocked -> mentions.merge(blocked.demand(), 1, Integer::sum));
        for (Demand demand : problem.demands()) {
            int count = mentions.getOrDefault(demand.id(), 0);
            if (count != 1) {
                faults.add(demand.id() + ": it must be served or blocked once, but appears " + count + " times.");
            }
        }
    }

    private void checkKept(Plan plan) {
        Map<String, List<Lightpath>> planned = plan.lightpaths().stream().collect(groupingBy(Lightpath::demand));
        problem.kept().values().stream()
                .flatMap(List::stream)
                .filter(kept -> planned.getOrDefault(kept.demand(), List.of()).stream()
                        .noneMatch(other -> isInSamePlace(kept, other)))
                .forEach(kept -> fault(kept, "its existing lightpath did not stay where it was."));
    }

    private static boolean isInSamePlace(Lightpath one, Lightpath other) {
        return one.route().equals(other.route())
                && one.links().equals(other.links())
                && one.channel().equals(other.channel())
                && one.sourceGroup() == other.sourceGroup()
                && one.targetGroup() == other.targetGroup();
    }

    private void checkReasons(List<Blocked> blocked) {
        blocked.stream()
                .sorted(comparing(each -> Optional.ofNullable(demands.get(each.demand()))
                        .map(Demand::source)
                        .orElse("")))
                .forEach(this::checkReason);
    }

    private void checkReason(Blocked blocked) {
        Demand demand = demands.get(blocked.demand());
        if (demand == null) {
            faults.add(blocked.demand() + ": there is no such demand.");
        } else if (blocked.reason() == BlockReason.NO_ROUTE
                && counterexamples.allowedRoute(demand).isPresent()) {
            faults.add(demand.id() + ": it is blocked as NO_ROUTE, but a route exists.");
        } else if (blocked.reason() == BlockReason.OUT_OF_REACH
                && !demand.isProtected()
                && counterexamples.routeInReach(demand).isPresent()) {
            faults.add(demand.id() + ": it is blocked as OUT_OF_REACH, but a route is in reach.");
        } else if (blocked.reason() == BlockReason.NO_DISJOINT_ROUTES && !demand.isProtected()) {
            faults.add(demand.id() + ": it is blocked as NO_DISJOINT_ROUTES, but it has no protection.");
        }
    }

    private void checkSummary(Plan plan) {
        Map<String, Double> actual =
                Totals.of(problem.demands(), plan.lightpaths()).byName();
        Map<String, Double> figures = plan.summary().totals().byName();
        if (!plan.summary().materials().isEmpty()) {
            // The costs are those of the plan's own profile, whichever judges its reach.
            actual.putAll(plan.materials().byName());
            figures.putAll(new TreeMap<>(plan.summary().materials()));
        }
        figures.forEach((name, stated) -> {
            double value = requireNonNull(actual.get(name));
            if (Math.abs(stated - value) > FIGURE_TOLERANCE) {
                faults.add("summary." + name + " is " + Words.number(stated) + ", but the lightpaths give "
                        + Words.number(value) + ".");
            }
        });
        OptionalDouble bound = plan.summary().bound();
        OptionalDouble gap = bound.isPresent() ? problem.gap(plan.lightpaths(), bound.getAsDouble()) : bound;
        if (gap.orElse(0) < -FIGURE_TOLERANCE) {
            faults.add("The plan beats its own bound of " + Words.number(bound.orElseThrow()) + ".");
        }
        if (plan.summary().optimal() && gap.orElse(Double.POSITIVE_INFINITY) > FIGURE_TOLERANCE) {
            faults.add("The plan is called optimal, but does not meet a bound.");
        }
    }

    private void fault(Lightpath lightpath, String what) {
        faults.add(lightpath.demand() + ": " + what);
    }
}
