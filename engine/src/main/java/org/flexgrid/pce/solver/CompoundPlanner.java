package org.flexgrid.pce.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Transceiver;

/**
 * Lets every solver plan demands that take several lightpaths. A draft chooses each such demand's route set. The solver
 * then places those legs, on their fixed routes, together with the plain demands.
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
                * IntStream.range(0, instance.size()).filter(this::isCompound).count()
                / instance.size();
        SpectrumAssignment draft =
                share > 0 ? new RouteSetAnnealer(greedy, run.stage(0, share, totals -> totals)).best() : greedy;
        SpectrumAssignment solved = solveLegs(draft, share);
        solved.fill(order, run);
        if (draft.beats(solved)) {

            draft.fill(order, run);
            return draft;
        }
        return solved;
    }

    private SpectrumAssignment solveLegs(SpectrumAssignment draft, double spent) {
        List<Demand> parts = new ArrayList<>();
        int[] extraPorts = new int[instance.problem().network().nodeCount()];
        int[] firstPart = new int[instance.size() + 1];
        for (int number = 0; number < instance.size(); number++) {
            Demand demand = instance.demand(number);
            if (isCompound(number) && draft.isPlaced(number)) {
                for (Candidate leg : draft.placeOf(number).set.legs()) {
                    // A leg has its whole demand's worth, since all of that is lost with it.
                    parts.add(part(parts.size(), demand, leg));
                    extraPorts[leg.route().target()] += leg.endsAtRegenerator() ? 2 : 0;
                }
            } else if (!isCompound(number)) {
                parts.add(demand.withId(String.valueOf(parts.size())));
            }
            firstPart[number + 1] = parts.size();
        }
        Totals shown = draft.totals();
        Run rest = run.stage(spent, 1, totals -> shown);
        Instance legs = new Instance(instance.problemFor(parts, extraPorts), rest);
        run.settings().solver().requireFit(legs);
        SpectrumAssignment assignment = run.settings().solver().solve(legs, rest);

        SpectrumAssignment solved = new SpectrumAssignment(instance);
        solved.setFront(assignment.front());
        for (int number = 0; number < instance.size(); number++) {
            int[] own =
                    IntStream.range(firstPart[number], firstPart[number + 1]).toArray();
            if (own.length > 0 && Arrays.stream(own).allMatch(assignment::isPlaced)) {
                Candidate chosen = assignment.chosen(own[0]);
                RouteSet set = isCompound(number)
                        ? draft.placeOf(number).set
                        : RouteSet.of(new Candidate(instance.demand(number), chosen.route(), chosen.signal())
                                .in(chosen.groups()));
                if (solved.hasPorts(set)) {
                    solved.place(
                            number,
                            new Place(
                                    set,
                                    Arrays.stream(own)
                                            .map(assignment::firstSlot)
                                            .toArray()));
                }
            }
        }
        return solved;
    }

    /** Whether it takes several lightpaths even in an empty network. */
    private boolean isCompound(int demand) {
        return instance.demand(demand).isProtected()
                || instance.routeSets(demand).stream()
                        .anyMatch(set -> set.legs().size() > 1);
    }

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
