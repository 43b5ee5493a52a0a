package org.flexgrid.pce.solver;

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
import org.flexgrid.pce.candidate.Leg;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.diagnosis.Diagnosis;

/** Serves each blocked demand that has a {@code firstSlot}, where all that is in its way can go elsewhere. */
final class FixedSlotRepair {
    private final Draft draft;
    private final Instance instance;
    private final Run run;

    /** By fibre, the demands that light it. */
    private final Map<Integer, Set<Integer>> users = new HashMap<>();

    /** A search of all routes is costly, so only the first few displaced demands get one. */
    private int searchesLeft = Diagnosis.MOST_FULL_SEARCHES;

    /** A search uses up its time limit, so some demands are tried after that too. */
    private int lateTriesLeft = Diagnosis.MOST_FULL_SEARCHES;

    private FixedSlotRepair(Draft draft, Run run) {
        this.draft = draft;
        this.instance = draft.instance;
        this.run = run;
        draft.placed().forEach(this::index);
    }

    /** Tells whether it changed the draft. No demand that was served is lost. */
    static boolean apply(Draft draft, Run run) {
        int[] order = draft.instance.largestFirst();
        int[] blocked = Arrays.stream(order)
                .filter(demand -> draft.instance.hasFixedSlot(demand) && !draft.isPlaced(demand))
                .toArray();
        if (blocked.length == 0) {
            return false;
        }
        FixedSlotRepair repair = new FixedSlotRepair(draft, run);
        boolean changed = false;
        // A move for one demand may open the way for an earlier one.
        while (Arrays.stream(blocked).filter(repair::serve).count() > 0) {
            changed = true;
            draft.fillOnCandidates(order);
            repair.users.clear();
            draft.placed().forEach(repair::index);
        }
        return changed;
    }

    private boolean serve(int demand) {
        return !draft.isPlaced(demand)
                && (!run.isOver() || lateTriesLeft-- > 0)
                && instance.routeSets(demand).stream().anyMatch(set -> displace(demand, set));
    }

    private boolean displace(int demand, RouteSet set) {
        Map<Integer, Draft.Place> displaced = new LinkedHashMap<>();
        inTheWay(demand, set).forEach(other -> displaced.put(other, draft.place(other)));
        displaced.keySet().forEach(this::remove);
        draft.firstFit(set).ifPresent(place -> draft.put(demand, place));
        boolean fits = draft.isPlaced(demand) && displaced.keySet().stream().allMatch(this::placeElsewhere);
        if (fits) {
            index(demand);
        } else {
            Stream.concat(Stream.of(demand), displaced.keySet().stream())
                    .filter(draft::isPlaced)
                    .forEach(draft::remove);
            displaced.forEach(draft::put);
        }
        displaced.keySet().forEach(this::index);
        return fits;
    }

    private boolean placeElsewhere(int demand) {
        draft.add(demand, 0);
        if (!draft.isPlaced(demand) && searchesLeft > 0) {
            searchesLeft--;
            draft.fill(new int[] {demand}, run);
        }
        return draft.isPlaced(demand);
    }

    /** The demands whose slots or guard bands it would overlap on these routes, the widest first. */
    private List<Integer> inTheWay(int demand, RouteSet set) {
        int first = instance.demand(demand).constraints().firstSlot().orElseThrow();
        return set.legs().stream()
                .flatMap(leg -> Arrays.stream(leg.route().litFibres())
                        .boxed()
                        .flatMap(fibre -> usersOf(fibre).stream()
                                .filter(other -> overlaps(draft.place(other), fibre, first, leg.slots()))))
                .distinct()
                .sorted(comparingLong(other -> -draft.place(other).set.slotLinks()))
                .collect(toList());
    }

    private boolean overlaps(Draft.Place place, int fibre, int first, int slots) {
        int guard = instance.problem().profile().guardSlots();
        List<Leg> legs = place.set.legs();
        return IntStream.range(0, legs.size())
                .anyMatch(leg -> place.firsts[leg] < first + slots + guard
                        && first < place.firsts[leg] + legs.get(leg).slots() + guard
                        && Arrays.stream(legs.get(leg).route().litFibres()).anyMatch(lit -> lit == fibre));
    }

    private void remove(int demand) {
        fibres(demand).forEach(fibre -> usersOf(fibre).remove(demand));
        draft.remove(demand);
    }

    private void index(int demand) {
        fibres(demand).forEach(fibre -> usersOf(fibre).add(demand));
    }

    private Set<Integer> usersOf(int fibre) {
        return users.computeIfAbsent(fibre, key -> new TreeSet<>());
    }

    private IntStream fibres(int demand) {
        return draft.place(demand).set.legs().stream()
                .flatMapToInt(leg -> Arrays.stream(leg.route().litFibres()));
    }
}
