package org.flexgrid.pce.solver;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.plan.Objective;

/** Improves an assignment's choice of demands and route sets: it takes a few neighbours out, puts them back in another order, and anneals. */
final class RouteSetAnnealer {
    private static final int MOVES_PER_STEP = 300;
    private static final int DEFAULT_STEPS = 100;
    private static final int MOST_REMOVALS = 6;
    private static final int DEMANDS_SAMPLED = 60;
    private static final int MOST_REFILLS = 12;
    /** As a share of the mean demand's energy. */
    private static final double TEMPERATURE = 0.05;
    /** What the mean demand's slot-links cost, in mean worths: it makes room-saving moves count as gains. */
    private static final double ROOM_CHARGE = 0.1;
    /** Under {@code SPECTRUM}, slot-links cost their height to this power. */
    private static final double STEEPNESS = 4;

    private final SpectrumAssignment assignment;
    private final Instance instance;
    private final Run run;
    private final Random random;
    private final boolean serving;
    private final int[] placeable;
    private final double meanWorth;
    private final double meanSlotLinks;
    private int top;

    RouteSetAnnealer(SpectrumAssignment start, Run run) {
        this.assignment = start.copy();
        this.instance = start.instance;
        this.run = run;
        this.random = new Random(run.settings().seed());
        this.serving = instance.problem().objective() == Objective.SERVED;
        this.placeable = IntStream.range(0, instance.size())
                .filter(demand -> !instance.routeSets(demand).isEmpty())
                .toArray();
        this.meanWorth = Math.max(
                1e-9,
                Arrays.stream(placeable).mapToDouble(instance::worth).average().orElse(1));
        this.meanSlotLinks =
                Arrays.stream(placeable).mapToLong(this::leanest).average().orElse(1);
    }

    private long leanest(int demand) {
        return instance.routeSets(demand).stream()
                .mapToLong(RouteSet::slotLinks)
                .min()
                .orElseThrow();
    }

    SpectrumAssignment best() {
        SpectrumAssignment best = assignment.copy();
        long steps = run.stepBudget(DEFAULT_STEPS);
        int stepsWithAllServed = 0;
        for (long step = 0;
                step < steps && !run.isOver() && stepsWithAllServed < DEFAULT_STEPS / 10 && !isPerfect(best);
                step++) {
            double temperature = TEMPERATURE * (1 - Math.max((double) step / steps, run.timeSpent()));
            double[] record = best.score();
            top = Math.max(1, best.totals().spectrumSlots() - 1);
            for (int move = 0; move < MOVES_PER_STEP && !run.isOver(); move++) {
                if (move(temperature) && Arrays.compare(assignment.score(), record) < 0) {
                    best = assignment.copy();
                    record = best.score();
                }
            }
            stepsWithAllServed += serving && best.totals().served() == placeable.length ? 1 : 0;
            run.report((double) step / steps, best.totals());
        }
        return best;
    }

    private boolean isPerfect(SpectrumAssignment best) {
        return serving
                ? Arrays.stream(placeable)
                        .allMatch(demand -> best.isPlaced(demand)
                                && best.placeOf(demand).set.slotLinks() <= leanest(demand))
                : placeable.length == 0
                        || (best.totals().served() == placeable.length
                                && best.totals().spectrumSlots() <= instance.bestBound());
    }

    /** Gives true where the move lowered the energy. */
    private boolean move(double temperature) {
        int focus = anyDemand();
        List<RouteSet> sets = instance.routeSets(focus);
        RouteSet wanted = sets.get((int) (sets.size() * Math.pow(random.nextDouble(), 2)));
        List<Integer> touched = neighbours(focus, wanted);
        double before = touched.stream().mapToDouble(this::energy).sum();
        Map<Integer, Place> old =
                touched.stream().filter(assignment::isPlaced).collect(toMap(demand -> demand, assignment::placeOf));
        old.keySet().forEach(assignment::remove);
        assignment.firstFit(wanted).ifPresent(place -> assignment.place(focus, place));
        touched.stream()
                .filter(demand -> !assignment.isPlaced(demand))
                .forEach(demand -> assignment.placeLow(demand, serving ? Integer.MAX_VALUE : top));
        double gain = before - touched.stream().mapToDouble(this::energy).sum();
        if (gain < temperature * Math.log(random.nextDouble())) {
            touched.stream().filter(assignment::isPlaced).forEach(assignment::remove);
            old.forEach(assignment::place);
        }
        return gain > 0;
    }

    private int anyDemand() {
        return placeable[random.nextInt(placeable.length)];
    }

    /** The demand, a few that are in the way of its route set, and a few that wait, in a random order. */
    private List<Integer> neighbours(int focus, RouteSet wanted) {
        BitSet fibres = new BitSet();
        wanted.legs().forEach(leg -> Arrays.stream(leg.route().litFibres()).forEach(fibres::set));
        Set<Integer> found = new LinkedHashSet<>(List.of(focus));
        int removals = 1 + random.nextInt(MOST_REMOVALS);
        int refills = MOST_REFILLS;
        for (int i = 0; i < DEMANDS_SAMPLED; i++) {
            int other = anyDemand();
            if (!assignment.isPlaced(other)) {
                refills -= refills > 0 && found.add(other) ? 1 : 0;
            } else if (removals > 0
                    && assignment.placeOf(other).set.legs().stream()
                            .anyMatch(leg ->
                                    Arrays.stream(leg.route().litFibres()).anyMatch(fibres::get))) {
                removals -= found.add(other) ? 1 : 0;
            }
        }
        List<Integer> order = new ArrayList<>(found);
        Collections.shuffle(order, random);
        return order;
    }

    /** About 1 for the mean demand. */
    private double energy(int demand) {
        if (!assignment.isPlaced(demand)) {
            return serving ? instance.worth(demand) / meanWorth : 1000;
        }
        Place place = assignment.placeOf(demand);
        double size = place.set.slotLinks() / meanSlotLinks + place.set.regenerators();
        return serving
                ? ROOM_CHARGE * size
                : size * Math.pow((double) place.top / top, STEEPNESS) + Math.max(0, place.top - top);
    }
}
