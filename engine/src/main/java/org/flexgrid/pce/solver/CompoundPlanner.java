package org.flexgrid.pce.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Leg;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.plan.TradeOff;

/**
 * Lets every solver plan demands that take several lightpaths. A draft chooses each such demand's route set. The solver
 * then places those legs, on their fixed routes, together with the plain demands.
 */
final class CompoundPlanner {
    /** Of a time limit. */
    private static final double DRAFT_SHARE = 0.5;

    private final Instance instance;
    private final Run run;
    private List<TradeOff> front = List.of();

    CompoundPlanner(Instance instance, Run run) {
        this.instance = instance;
        this.run = run;
    }

    Draft plan() {
        try (Workers workers = new Workers(run.settings().threads())) {
            workers.forEach(instance.size(), (worker, demand) -> instance.routeSets(demand));
        }
        Optional<int[]> onlyPass = run.settings().solver().singlePass(instance);
        int[] order = onlyPass.orElseGet(instance::largestFirst);
        Draft greedy = new Draft(instance);
        greedy.fill(order, run);
        run.report(onlyPass.isPresent() ? 1 : 0, greedy.totals());
        if (onlyPass.isPresent()) {
            return greedy;
        }
        // Time goes to the draft as far as the choices are its own.
        double share = DRAFT_SHARE
                * IntStream.range(0, instance.size()).filter(this::isCompound).count()
                / instance.size();
        Draft draft = share > 0 ? new RouteSetAnnealer(greedy, run.stage(0, share, totals -> totals)).best() : greedy;
        Draft solved = solveLegs(draft, share);
        solved.fill(order, run);
        if (Arrays.compare(solved.score(), draft.score()) > 0) {
            front = List.of();
            draft.fill(order, run);
            return draft;
        }
        return solved;
    }

    /** That of the solver, where its plan is the one returned. */
    List<TradeOff> front() {
        return front;
    }

    private Draft solveLegs(Draft draft, double spent) {
        List<Demand> parts = new ArrayList<>();
        int[] extraPorts = new int[instance.problem().network().nodeCount()];
        int[] firstPart = new int[instance.size() + 1];
        for (int number = 0; number < instance.size(); number++) {
            Demand demand = instance.demand(number);
            if (isCompound(number) && draft.isPlaced(number)) {
                for (Leg leg : draft.place(number).set.legs()) {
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
        front = assignment.front();
        Draft solved = new Draft(instance);
        for (int number = 0; number < instance.size(); number++) {
            int[] own =
                    IntStream.range(firstPart[number], firstPart[number + 1]).toArray();
            if (own.length > 0 && Arrays.stream(own).allMatch(assignment::isPlaced)) {
                Candidate chosen = assignment.chosen(own[0]);
                RouteSet set = isCompound(number)
                        ? draft.place(number).set
                        : new RouteSet(List.of(new Leg(instance.demand(number), chosen.route(), chosen.signal())));
                if (solved.hasPorts(set)) {
                    solved.put(
                            number,
                            new Draft.Place(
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

    private static Demand part(int number, Demand whole, Leg leg) {

        Network network = leg.route().network();
        return leg.share()
                .withId(String.valueOf(number))
                .between(
                        network.name(leg.route().source()),
                        network.name(leg.route().target()))
                .sized(whole.gbps(), OptionalInt.of(leg.slots()))
                .with(whole.constraints().along(leg.route()));
    }
}
