package org.flexgrid.pce.online;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/**
 * Moves lightpaths down the band, on their own routes, to widen the fibres' widest free runs. A move costs traffic, so
 * each lightpath moves at most once, and only where the result needs it. Each move is valid after those before it.
 */
public final class Defragmenter {
    private final Network network;
    private final Profile profile;
    private final Spectrum spectrum;
    private final List<Item> moved = new ArrayList<>();

    private static final class Item {
        final Lightpath lightpath;
        final Candidate candidate;
        int first;

        Item(Lightpath lightpath, Candidate candidate) {
            this.lightpath = lightpath;
            this.candidate = candidate;
            this.first = lightpath.firstSlot();
        }

        boolean clashesWith(Item other) {
            return candidate.contendsWith(other.candidate)
                    && first < other.first + other.candidate.slots()
                    && other.first < first + candidate.slots();
        }
    }

    private Defragmenter(Problem problem, List<ServedDemand> movable, boolean fillHolesFirst) {
        network = problem.network();
        profile = problem.profile();
        spectrum = problem.taken().spectrum().withGuard(profile.guardSlots());
        List<Item> all = movable.stream()
                .flatMap(servedDemand -> servedDemand.lightpaths().stream()
                        .map(lightpath -> new Item(lightpath, Candidate.of(servedDemand.demand(), lightpath, problem))))
                .sorted(comparingInt(item -> item.first))
                .collect(toList());
        List<Item> items = new ArrayList<>();
        List<Item> overtaken = new ArrayList<>();
        for (Item item : all) {
            // One that the plant's limits have overtaken stays, or its leaving would seem to free slots that are
            // closed.
            if (item.candidate.signal().starts().allows(item.first) && item.candidate.isFree(spectrum, item.first)) {
                items.add(item);
            } else {
                overtaken.add(item);
            }
            item.candidate.occupy(spectrum, item.first);
        }
        // So does one that has slots of an add/drop group in common with such a one.
        items.removeIf(item -> overtaken.stream().anyMatch(item::clashesWith));
        for (int i = items.size() - 1; fillHolesFirst && i >= 0; i--) {
            lower(items.get(i), true);
        }
        items.stream().filter(item -> item.first == item.lightpath.firstSlot()).forEach(item -> lower(item, false));
        for (int i = moved.size() - 1; i >= 0; i--) {
            dropIfNeedless(i);
        }
    }

    /** What the problem has taken stays. The movable lightpaths are not part of that, and keep their guard bands. */
    public static List<Move> moves(Problem problem, List<ServedDemand> movable) {
        Defragmenter best = Stream.of(false, true)
                .map(fillHolesFirst -> new Defragmenter(problem, movable, fillHolesFirst))
                .min(comparingInt((Defragmenter tried) -> -tried.widestRuns(
                                IntStream.range(0, tried.network.fibreCount()).toArray()))
                        .thenComparingInt(tried -> tried.moved.size()))
                .orElseThrow();
        return best.moved.stream()
                .map(item -> new Move(item.lightpath, item.lightpath.at(item.first, best.profile.band())))
                .collect(toList());
    }

    private void lower(Item item, boolean onlyIfItWidens) {
        int before = widestRuns(item.candidate.litFibres());
        int old = item.first;
        item.candidate.release(spectrum, old);
        item.first = item.candidate.firstFit(spectrum);
        item.candidate.occupy(spectrum, item.first);
        if (onlyIfItWidens && widestRuns(item.candidate.litFibres()) <= before) {
            shift(item, old);
        }
        if (item.first != old) {
            moved.add(item);
        }
    }

    /** Since nothing moves twice, old slots that are free in the end are free at every step. */
    private void dropIfNeedless(int index) {
        Item item = moved.get(index);
        int with = widestRuns(item.candidate.litFibres());
        int lowered = item.first;
        item.candidate.release(spectrum, lowered);
        boolean couldStay = item.candidate.isFree(spectrum, item.lightpath.firstSlot());
        item.candidate.occupy(spectrum, lowered);
        if (couldStay) {
            shift(item, item.lightpath.firstSlot());
            if (widestRuns(item.candidate.litFibres()) >= with) {
                moved.remove(index);
            } else {
                shift(item, lowered);
            }
        }
    }

    private void shift(Item item, int first) {
        item.candidate.release(spectrum, item.first);
        item.first = first;
        item.candidate.occupy(spectrum, first);
    }

    private int widestRuns(int[] fibres) {
        return Arrays.stream(fibres)
                .flatMap(fibre -> Fragmentation.widestRuns(network, profile, spectrum, fibre))
                .sum();
    }
}
