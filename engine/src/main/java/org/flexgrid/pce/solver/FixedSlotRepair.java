package org.flexgrid.pce.solver;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.diagnosis.Diagnosis;
import org.flexgrid.pce.spectrum.GroupChoice;

/** Serves each blocked demand that has a {@code firstSlot}, where all that is in its way can go elsewhere. */
final class FixedSlotRepair {
    private final SpectrumAssignment assignment;
    private final Instance instance;
    private final Run run;

    /** By fibre, the demands that light it. */
    private final Map<Integer, Set<Integer>> users = new HashMap<>();

    /** A search of all routes is costly, so only the first few displaced demands get one. */
    private int searchesLeft = Diagnosis.MOST_FULL_SEARCHES;

    /** A search uses up its time limit, so some demands are tried after that too. */
    private int lateTriesLeft = Diagnosis.MOST_FULL_SEARCHES;

    private FixedSlotRepair(SpectrumAssignment assignment, Run run) {
        this.assignment = assignment;
        this.instance = assignment.instance;
        this.run = run;
        assignment.placed().forEach(this::index);
    }

    /** Tells whether it changed the assignment. No demand that was served is lost. */
    static boolean apply(SpectrumAssignment assignment, Run run) {
        int[] order = assignment.instance.largestFirst();
        int[] blocked = Arrays.stream(order)
                .filter(demand -> assignment.instance.hasFixedSlot(demand) && !assignment.isPlaced(demand))
                .toArray();
        if (blocked.length == 0) {
            return false;
        }
        FixedSlotRepair repair = new FixedSlotRepair(assignment, run);
        boolean changed = false;
        // A move for one demand may open the way for an earlier one.
        while (Arrays.stream(blocked).filter(repair::serve).count() > 0) {
            changed = true;
            assignment.fillOnRouteSets(order);
            repair.users.clear();
            assignment.placed().forEach(repair::index);
        }
        return changed;
    }

    private boolean serve(int demand) {
        return !assignment.isPlaced(demand)
                && (!run.isOver() || lateTriesLeft-- > 0)
                && instance.routeSets(demand).stream().anyMatch(set -> displace(demand, set));
    }

    private boolean displace(int demand, RouteSet set) {
        Map<Integer, Place> displaced = new LinkedHashMap<>();
        inTheWay(demand, set).forEach(other -> displaced.put(other, assignment.placeOf(other)));
        displaced.keySet().forEach(this::remove);
        assignment.firstFit(set).ifPresent(place -> assignment.place(demand, place));
        boolean fits =
                assignment.isPlaced(demand) && displaced.keySet().stream().allMatch(this::placeElsewhere);
        if (fits) {
            index(demand);
        } else {
            Stream.concat(Stream.of(demand), displaced.keySet().stream())
                    .filter(assignment::isPlaced)
                    .forEach(assignment::remove);
            displaced.forEach(assignment::place);
        }
        displaced.keySet().forEach(this::index);
        return fits;
    }

    private boolean placeElsewhere(int demand) {
        assignment.placeLow(demand, 0);
        if (!assignment.isPlaced(demand) && searchesLeft > 0) {
            searchesLeft--;
            assignment.fill(new int[] {demand}, run);
        }
        return assignment.isPlaced(demand);
    }

    /** The demands whose slots or guard bands it would overlap on these routes, the widest first. */
    private List<Integer> inTheWay(int demand, RouteSet set) {
        int first = instance.demand(demand).constraints().firstSlot().orElseThrow();
        return set.legs().stream()
                .flatMap(leg -> Stream.concat(
                        Arrays.stream(leg.route().litFibres())
                                .boxed()
                                .flatMap(fibre -> usersOf(fibre).stream()
                                        .filter(other ->
                                                overlaps(assignment.placeOf(other), fibre, first, leg.slots()))),
                        leg.groups().stream()
                                .flatMap(ends -> ends.both().stream())
                                .flatMap(end -> inEmptiestGroup(end, first, leg.slots()).stream())))
                .distinct()
                .sorted(comparingLong(other -> -assignment.placeOf(other).set.slotLinks()))
                .collect(toList());
    }

    /** The demands on these slots, in the add/drop group that has the fewest of them. */
    private List<Integer> inEmptiestGroup(GroupChoice end, int first, int slots) {
        if (IntStream.range(0, end.options()).anyMatch(option -> assignment.fits(end, option, first, slots))) {
            return List.of();
        }
        return IntStream.range(0, end.options())
                .mapToObj(end::only)
                .map(one -> assignment
                        .placed()
                        .filter(other -> contends(assignment.placeOf(other), one, first, slots))
                        .boxed()
                        .collect(toList()))
                .filter(rivals -> !rivals.isEmpty())
                .min(comparingInt(List::size))
                .orElse(List.of());
    }

    private static boolean contends(Place place, GroupChoice end, int first, int slots) {
        List<Candidate> legs = place.set.legs();
        return IntStream.range(0, legs.size())
                .anyMatch(leg -> legs.get(leg).contendsWith(end)
                        && place.firstSlots[leg] < first + slots
                        && first < place.firstSlots[leg] + legs.get(leg).slots());
    }

    private boolean overlaps(Place place, int fibre, int first, int slots) {
        int guard = instance.problem().profile().guardSlots();
        List<Candidate> legs = place.set.legs();
        return IntStream.range(0, legs.size())
                .anyMatch(leg -> place.firstSlots[leg] < first + slots + guard
                        && first < place.firstSlots[leg] + legs.get(leg).slots() + guard
                        && Arrays.stream(legs.get(leg).route().litFibres()).anyMatch(lit -> lit == fibre));
    }

    private void remove(int demand) {
        fibres(demand).forEach(fibre -> usersOf(fibre).remove(demand));
        assignment.remove(demand);
    }

    private void index(int demand) {
        fibres(demand).forEach(fibre -> usersOf(fibre).add(demand));
    }

    private Set<Integer> usersOf(int fibre) {
        return users.computeIfAbsent(fibre, key -> new TreeSet<>());
    }

    private IntStream fibres(int demand) {
        return assignment.placeOf(demand).set.legs().stream()
                .flatMapToInt(leg -> Arrays.stream(leg.route().litFibres()));
    }
}
