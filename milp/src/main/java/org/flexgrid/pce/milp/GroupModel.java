package org.flexgrid.pce.milp;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.spectrum.EndGroups;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.GroupSpectrum;

/** The part of a {@link PlacementModel} that puts each end of a demand in an add/drop group, and keeps those of one group apart. */
final class GroupModel {
    private final CpModel model;
    private final GroupSpectrum groups;
    private final int bandSlots;

    /** By demand, then for its source and its target, a variable for each option. */
    private final Map<Integer, List<BoolVar[]>> choices = new HashMap<>();

    private final Map<Integer, List<IntervalVar>> bySide = new TreeMap<>();

    /** By node and group. */
    private final Map<List<Integer>, List<Literal>> portUsers = new LinkedHashMap<>();

    GroupModel(CpModel model, GroupSpectrum groups, int bandSlots) {
        this.model = model;
        this.groups = groups;
        this.bandSlots = bandSlots;
    }

    /** Unless the demand is rejected, it lies from {@code start} on and is {@code slots} wide. */
    void addDemand(
            int demand, EndGroups ends, IntVar start, LinearExpr slots, BoolVar rejected, Optional<EndGroups> hint) {
        IntVar size = model.newIntVar(0, bandSlots, "");
        IntVar end = model.newIntVar(0, bandSlots, "");
        model.addEquality(size, slots);
        model.addEquality(end, LinearExpr.sum(new IntVar[] {start, size}));
        Function<BoolVar, IntervalVar> interval = taken -> model.newOptionalIntervalVar(start, size, end, taken, "");
        choices.put(
                demand,
                List.of(
                        addEnd(ends.source(), interval, rejected, hint.map(EndGroups::source)),
                        addEnd(ends.target(), interval, rejected, hint.map(EndGroups::target))));
    }

    private BoolVar[] addEnd(
            GroupChoice end, Function<BoolVar, IntervalVar> interval, BoolVar rejected, Optional<GroupChoice> hint) {
        BoolVar[] options = new BoolVar[end.options()];
        for (int option = 0; option < options.length; option++) {
            int group = end.group(option);
            options[option] = model.newBoolVar("");
            model.addHint(
                    options[option],
                    hint.filter(chosen -> chosen.group() == group).isPresent());
            if (end.takesPort(option)) {
                portUsers
                        .computeIfAbsent(List.of(end.node(), group), key -> new ArrayList<>())
                        .add(options[option]);
            }
            for (int side : groups.sides(end, option)) {
                bySide.computeIfAbsent(side, this::inUse).add(interval.apply(options[option]));
            }
        }
        model.addExactlyOne(
                Stream.concat(Stream.of(options), Stream.of(rejected)).toArray(Literal[]::new));
        return options;
    }

    private List<IntervalVar> inUse(int side) {
        List<IntervalVar> ranges = new ArrayList<>();
        BitSet used = groups.usedSlots(side);
        for (int first = used.nextSetBit(0); first >= 0; first = used.nextSetBit(used.nextClearBit(first))) {
            ranges.add(model.newFixedInterval(first, used.nextClearBit(first) - first, ""));
        }
        return ranges;
    }

    /** Call it after all demands. */
    void limitGroups() {
        bySide.values().forEach(model::addNoOverlap);
        portUsers.forEach((key, users) -> model.addLessOrEqual(
                LinearExpr.sum(users.toArray(new Literal[0])), Math.max(0, groups.freePorts(key.get(0), key.get(1)))));
    }

    /** The candidate of a demand that is served, in the groups of the solution. */
    Candidate chosen(int demand, Candidate candidate, CpSat solved) {
        return candidate.in(
                candidate.groups().map(ends -> ends.only(option(demand, 0, solved), option(demand, 1, solved))));
    }

    private int option(int demand, int end, CpSat solved) {
        BoolVar[] options = requireNonNull(choices.get(demand)).get(end);
        return IntStream.range(0, options.length)
                .filter(option -> solved.solver.booleanValue(options[option]))
                .findFirst()
                .orElseThrow();
    }
}
