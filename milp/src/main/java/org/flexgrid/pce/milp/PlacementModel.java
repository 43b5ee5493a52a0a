package org.flexgrid.pce.milp;

import static java.util.stream.Collectors.toList;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.spectrum.Spectrum;

/**
 * Chooses a route and a starting slot for each demand, or rejects it: equations 1 to 3 of the SSA model. One of the two
 * {@code keepApart} methods completes it.
 */
final class PlacementModel {
    final CpModel model = CpSat.newModel();

    private final Instance instance;
    private final int guard;
    private final IntVar[] starts;
    private final BoolVar[] rejected;
    private final List<Option> options = new ArrayList<>();
    private final Map<Integer, List<Option>> byFibre = new TreeMap<>();
    private final Optional<GroupModel> groups;

    /** One demand on one route. */
    private static final class Option {
        final int number;
        final int demand;
        final Candidate candidate;
        final BoolVar taken;

        Option(int number, int demand, Candidate candidate, BoolVar taken) {
            this.number = number;
            this.demand = demand;
            this.candidate = candidate;
            this.taken = taken;
        }
    }

    /** The search starts from {@code hint}, whose routes join the candidates. Those in {@code forcedOut} are rejected. */
    PlacementModel(Instance instance, SpectrumAssignment hint, Set<Integer> forcedOut) {
        this.instance = instance;
        this.guard = instance.problem().profile().guardSlots();
        this.starts = new IntVar[instance.size()];
        this.rejected = new BoolVar[instance.size()];
        this.groups = Optional.of(instance.guardedSpectrum())
                .filter(Spectrum::hasGroups)
                .map(used -> new GroupModel(
                        model,
                        used.groups(),
                        instance.problem().profile().band().slots()));
        SpectrumAssignment empty = new SpectrumAssignment(instance);
        for (int demand = 0; demand < instance.size(); demand++) {
            addDemand(demand, hint, !forcedOut.contains(demand), empty);
        }
        limitPorts();
        groups.ifPresent(GroupModel::limitGroups);
        if (instance.problem().objective() == Objective.SERVED) {
            LinearExprBuilder served = LinearExpr.newBuilder();
            IntStream.range(0, instance.size())
                    .forEach(demand -> served.addTerm(rejected[demand].not(), CpSat.scaledWorth(instance, demand)));
            model.maximize(served);
            limitLoads(Optional.empty());
        } else {
            minimiseTop(hint);
        }
    }

    private void addDemand(int demand, SpectrumAssignment hint, boolean allowed, SpectrumAssignment empty) {
        boolean hinted = allowed && hint.isPlaced(demand);
        starts[demand] = model.newIntVar(0, instance.problem().profile().band().slots(), "");
        rejected[demand] = model.newBoolVar("");
        model.addHint(starts[demand], hinted ? hint.firstSlot(demand) : 0);
        model.addHint(rejected[demand], !hinted);
        model.addEquality(starts[demand], 0).onlyEnforceIf(rejected[demand]);
        Map<List<Object>, Candidate> candidates = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(instance.candidates(demand)),
                        hinted ? Stream.of(inAnyGroups(hint.chosen(demand))) : Stream.empty())
                .forEach(candidate -> candidates.put(
                        List.of(candidate.route(), candidate.signal().starts()), candidate));
        List<Literal> choices = new ArrayList<>(List.of(rejected[demand]));
        int firstOption = options.size();
        for (Candidate candidate : candidates.values()) {
            long[] free = empty.freeStarts(candidate).stream().asLongStream().toArray();
            if (allowed && free.length > 0) {
                Option option = new Option(options.size(), demand, candidate, model.newBoolVar(""));
                model.addLinearExpressionInDomain(starts[demand], Domain.fromValues(free))
                        .onlyEnforceIf(option.taken);
                model.addHint(option.taken, hinted && hint.chosen(demand).liesLike(candidate));
                options.add(option);
                choices.add(option.taken);
                Arrays.stream(candidate.route().litFibres())
                        .forEach(fibre -> byFibre.computeIfAbsent(fibre, key -> new ArrayList<>())
                                .add(option));
            }
        }
        model.addExactlyOne(choices);
        List<Option> own = options.subList(firstOption, options.size());
        if (!own.isEmpty() && own.get(0).candidate.hasGroups()) {
            LinearExprBuilder slots = LinearExpr.newBuilder();
            own.forEach(option -> slots.addTerm(option.taken, option.candidate.slots()));
            groups.orElseThrow()
                    .addDemand(
                            demand,
                            own.get(0).candidate.groups().orElseThrow(),
                            starts[demand],
                            slots.build(),
                            rejected[demand],
                            hinted ? hint.chosen(demand).groups() : Optional.empty());
        }
    }

    private static Candidate inAnyGroups(Candidate chosen) {
        return new Candidate(chosen.share(), chosen.route(), chosen.signal());
    }

    private void limitPorts() {
        FreePorts freePorts = instance.freePorts();
        for (int node = 0; node < instance.problem().network().nodeCount(); node++) {
            int end = node;
            Literal[] ending = IntStream.range(0, instance.size())
                    .filter(demand -> instance.source(demand) == end || instance.target(demand) == end)
                    .mapToObj(demand -> rejected[demand].not())
                    .toArray(Literal[]::new);
            if (ending.length > freePorts.addDrop(node)) {
                model.addLessOrEqual(LinearExpr.sum(ending), Math.max(0, freePorts.addDrop(node)));
            }
        }
    }

    private void minimiseTop(SpectrumAssignment hint) {
        int slots = instance.problem().profile().band().slots();
        IntVar top = model.newIntVar(0, slots, "");
        model.addHint(top, hint.totals().spectrumSlots());
        options.forEach(option -> model.addGreaterOrEqual(
                        top, LinearExpr.affine(starts[option.demand], 1, option.candidate.slots()))
                .onlyEnforceIf(option.taken));
        LinearExprBuilder cost = LinearExpr.newBuilder().add(top);
        IntStream.range(0, instance.size())
                .filter(instance::isPlaceable)
                .forEach(demand -> cost.addTerm(rejected[demand], slots + 1));
        model.minimize(cost);
        limitLoads(Optional.of(top));
    }

    /** Implied by the rest, but it is what gives the solver's LP a useful bound. */
    private void limitLoads(Optional<IntVar> top) {
        Spectrum used = instance.guardedSpectrum();
        byFibre.forEach((fibre, users) -> {
            LinearExprBuilder load = LinearExpr.newBuilder();
            users.forEach(option -> load.addTerm(option.taken, option.candidate.slots() + guard));
            model.addLessOrEqual(load, used.slots() - used.usedCount(fibre));
            top.ifPresent(highest -> model.addLessOrEqual(load, LinearExpr.affine(highest, 1, guard)));
        });
    }

    /**
     * Equations 4 to 8 of SSA: of two demands whose routes share a fibre, one lies wholly below the other. One variable
     * stands for f(d1, d2) and, negated, for f(d2, d1); conditional constraints stand for the big-M terms.
     */
    void keepApartInPairs(SpectrumAssignment hint, Run run) {
        Map<List<Integer>, BoolVar> below = new HashMap<>();
        for (int i = 0; i < options.size() && !run.isOver(); i++) {
            Option one = options.get(i);
            BitSet met = new BitSet();
            Arrays.stream(one.candidate.route().litFibres())
                    .forEach(fibre -> byFibre.getOrDefault(fibre, List.of()).stream()
                            .filter(other -> other.demand > one.demand)
                            .forEach(other -> met.set(other.number)));
            met.stream().mapToObj(options::get).forEach(other -> {
                BoolVar lower = below.computeIfAbsent(List.of(one.demand, other.demand), pair -> {
                    BoolVar order = model.newBoolVar("");
                    model.addHint(order, hint.firstSlot(one.demand) < hint.firstSlot(other.demand));
                    return order;
                });
                requireBelow(one, other, lower);
                requireBelow(other, one, lower.not());
            });
        }
    }

    private void requireBelow(Option lower, Option upper, Literal order) {
        model.addLessOrEqual(
                        LinearExpr.affine(starts[lower.demand], 1, lower.candidate.slots() + guard),
                        starts[upper.demand])
                .onlyEnforceIf(new Literal[] {order, lower.taken, upper.taken});
    }

    /** The same condition as one no-overlap constraint for each fibre, which is smaller and propagates better. */
    void keepApartByIntervals() {
        List<IntervalVar> intervals = options.stream()
                .map(option -> model.newOptionalFixedSizeIntervalVar(
                        starts[option.demand], option.candidate.slots() + guard, option.taken, ""))
                .collect(toList());
        // A link's two fibres have the same users where all demands are two-way.
        byFibre.values().stream()
                .distinct()
                .forEach(users -> model.addNoOverlap(users.stream()
                        .map(option -> intervals.get(option.number))
                        .collect(toList())));
    }

    SpectrumAssignment assignment(CpSat solved) {
        SpectrumAssignment assignment = new SpectrumAssignment(instance);
        options.stream()
                .filter(option -> solved.solver.booleanValue(option.taken))
                .forEach(option -> assignment.place(
                        option.demand,
                        groups.map(inGroups -> inGroups.chosen(option.demand, option.candidate, solved))
                                .orElse(option.candidate),
                        (int) solved.solver.value(starts[option.demand])));
        return assignment;
    }
}
