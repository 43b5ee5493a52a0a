package org.flexgrid.pce.solver;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Transceiver;

/**
 * Lets every solver plan demands that take several lightpaths. A draft chooses each such demand's route set. The solver
 * then places those legs, on their fixed routes, together with the plain demands. A solver that {@linkplain Solver#placesWholes can}
 * chooses the routes of protected demands itself.
 */
final class CompoundPlanner {
    /** Of a time limit. */
    private static final double DRAFT_SHARE = 0.5;

    private final Instance instance;
    private final Run run;

    CompoundPlanner(Instance instance, Run run) {
        this.instance = instance;
        this.run = run;
    }

    SpectrumAssignment plan() {
        try (Workers workers = new Workers(run.settings().threads())) {
            workers.forEach(instance.size(), (worker, demand) -> instance.routeSets(demand));
        }
        Optional<int[]> onlyPass = run.settings().solver().singlePass(instance);
        int[] order = onlyPass.orElseGet(instance::largestFirst);
        SpectrumAssignment greedy = new SpectrumAssignment(instance);
        greedy.fill(order, run);
        run.report(onlyPass.isPresent() ? 1 : 0, greedy.totals());
        if (onlyPass.isPresent()) {
            return greedy;
        }
        // Time goes to the draft as far as the choices are its own.
        double share = DRAFT_SHARE
                * IntStream.range(0, instance.size()).filter(this::isDrafted).count()
                / instance.size();
        SpectrumAssignment draft =
                share > 0 ? new RouteSetAnnealer(greedy, run.stage(0, share, totals -> totals)).best() : greedy;
        SpectrumAssignment solved = solveParts(draft, share);
        solved.fill(order, run);
        if (draft.beats(solved)) {
            draft.fill(order, run);
            return draft;
        }
        return solved;
    }

    private SpectrumAssignment solveParts(SpectrumAssignment draft, double spent) {
        List<Demand> parts = new ArrayList<>();
        List<Whole> wholes = new ArrayList<>();
        int[] extraPorts = new int[instance.problem().network().nodeCount()];
        for (int number = 0; number < instance.size(); number++) {
            Demand demand = instance.demand(number);
            int first = parts.size();
            if (!isCompound(number)) {
                parts.add(demand.withId(String.valueOf(first)));
            } else if (hasFreeRoutes(number)) {
                shares(number).forEach(share -> parts.add(share.withId(String.valueOf(parts.size()))));
            } else if (draft.isPlaced(number)) {
                for (Candidate leg : draft.placeOf(number).set.legs()) {
                    parts.add(part(parts.size(), demand, leg));
                    extraPorts[leg.route().target()] += leg.endsAtRegenerator() ? 2 : 0;
                }
            }
            wholes.add(new Whole(
                    demand,
                    first,
                    parts.size() - first,
                    hasFreeRoutes(number) ? instance.routeSets(number) : List.of()));
        }
        Problem problem = instance.problemFor(parts, extraPorts);
        Solver solver = run.settings().solver();
        Totals drafted = draft.totals();
        Run rest = run.stage(
                spent,
                1,
                totals -> solver.placesWholes()
                        ? new Totals(
                                totals.served(),
                                instance.size() - totals.served(),
                                totals.servedGbps(),
                                totals.spectrumSlots(),
                                totals.slotLinks())
                        : drafted);
        Instance ofParts = solver.placesWholes()
                ? new Instance(
                        problem,
                        rest,
                        wholes.stream()
                                .flatMap(whole -> Collections.nCopies(whole.parts(), whole).stream())
                                .collect(toList()),
                        instance)
                : new Instance(problem, rest);
        solver.requireFit(ofParts);
        SpectrumAssignment solved = solver.solve(ofParts, rest);
        run.setEnding(rest.ending());
        return joined(solved, wholes, draft);
    }

    private SpectrumAssignment joined(SpectrumAssignment ofParts, List<Whole> wholes, SpectrumAssignment draft) {
        SpectrumAssignment solved = new SpectrumAssignment(instance);
        solved.setFront(ofParts.front());
        for (int number = 0; number < instance.size(); number++) {
            Whole whole = wholes.get(number);
            int[] own = IntStream.range(whole.firstPart(), whole.firstPart() + whole.parts())
                    .toArray();
            if (own.length > 0 && Arrays.stream(own).allMatch(ofParts::isPlaced)) {
                Place place = isDrafted(number)
                        ? new Place(
                                draft.placeOf(number).set,
                                Arrays.stream(own).map(ofParts::firstSlot).toArray())
                        : onChosenRoutes(number, own, ofParts);
                if (solved.hasPorts(place.set)) {
                    solved.place(number, place);
                }
            }
        }
        return solved;
    }

    /** The shortest route comes first, as in every route set. */
    private Place onChosenRoutes(int demand, int[] own, SpectrumAssignment ofParts) {
        List<Demand> shares = isCompound(demand) ? shares(demand) : List.of(instance.demand(demand));
        List<Integer> shortestFirst = Arrays.stream(own)
                .boxed()
                .sorted(comparingDouble(part -> ofParts.chosen(part).route().lengthKm()))
                .collect(toList());
        List<Candidate> legs = new ArrayList<>();
        for (int part : shortestFirst) {
            Candidate chosen = ofParts.chosen(part);
            legs.add(new Candidate(shares.get(part - own[0]), chosen.route(), chosen.signal()).in(chosen.groups()));
        }
        return new Place(
                new RouteSet(legs),
                shortestFirst.stream().mapToInt(ofParts::firstSlot).toArray());
    }

    /** As its leanest route set splits it. */
    private List<Demand> shares(int demand) {
        return instance.routeSets(demand).get(0).legs().stream()
                .map(Candidate::share)
                .collect(toList());
    }

    private boolean isDrafted(int demand) {
        return isCompound(demand)
                && !hasFreeRoutes(demand)
                && !instance.routeSets(demand).isEmpty();
    }

    /** Whether it is protected, and the solver can choose its routes. Regenerators and add/drop groups take a draft. */
    private boolean hasFreeRoutes(int demand) {
        List<RouteSet> sets = instance.routeSets(demand);
        return run.settings().solver().placesWholes()
                && instance.demand(demand).isProtected()
                && !sets.isEmpty()
                && sets.stream().noneMatch(set -> set.regenerators() > 0 || set.hasGroups());
    }

    /** Whether it takes several lightpaths even in an empty network. */
    private boolean isCompound(int demand) {
        return instance.demand(demand).isProtected()
                || instance.routeSets(demand).stream()
                        .anyMatch(set -> set.legs().size() > 1);
    }

    /** A leg has its whole demand's worth, since all of that is lost with it. */
    private Demand part(int number, Demand whole, Candidate leg) {
        Network network = leg.route().network();
        Profile profile = instance.problem().profile();
        Map<String, Transceiver> ends = new HashMap<>(whole.constraints().transceivers());
        if (profile.limitsStarts()) {
            // The part has no mode, so it must keep to the slots at which its leg's mode works.
            Starts starts = leg.signal().starts();
            ends.merge(
                    network.name(leg.route().source()),
                    new Transceiver(
                            0,
                            profile.band().channel(starts.lowest(), leg.slots()).n(),
                            profile.band()
                                    .channel(starts.highest(), leg.slots())
                                    .n(),
                            false),
                    Transceiver::worstWith);
        }
        return leg.share()
                .withId(String.valueOf(number))
                .between(
                        network.name(leg.route().source()),
                        network.name(leg.route().target()))
                .sized(whole.gbps(), OptionalInt.of(leg.slots()))
                .with(whole.constraints().along(leg.route()).endingOn(ends).inGroups(leg.groupLimits()));
    }
}
