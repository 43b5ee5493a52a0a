package org.flexgrid.pce.online;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.spectrum.Starts;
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
        final int[] fibres;
        final int width;
        final Starts starts;
        int first;

        Item(Lightpath lightpath, int[] fibres, int width, Starts starts) {
            this.starts = starts;
            this.lightpath = lightpath;
            this.fibres = fibres;
            this.width = width;
            this.first = lightpath.firstSlot();
        }
    }

    private Defragmenter(Problem problem, List<ServedDemand> movable, boolean fillHolesFirst) {
        network = problem.network();
        profile = problem.profile();
        spectrum = problem.taken().spectrum().withGuard(profile.guardSlots());
        List<Item> all = movable.stream()
                .flatMap(servedDemand -> servedDemand.lightpaths().stream().map(lightpath -> {
                    Route route = lightpath.routeIn(network);
                    return new Item(
                            lightpath,
                            route.litFibres(),
                            lightpath.slots() + profile.guardSlots(),
                            servedDemand.demand().starts(route, lightpath.slots(), profile.band()));
                }))
                .sorted(comparingInt(item -> item.first))
                .collect(toList());
        List<Item> items = new ArrayList<>();
        for (Item item : all) {
            // One that the plant's limits have overtaken stays, or its leaving would seem to free slots that are
            // closed.
            if (item.starts.allows(item.first) && spectrum.isFree(item.fibres, item.first, item.width)) {
                items.add(item);
            }
            spectrum.occupy(item.fibres, item.first, item.width);
        }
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
        int before = widestRuns(item.fibres);
        int old = item.first;
        spectrum.release(item.fibres, old, item.width);
        item.first = spectrum.firstFit(item.fibres, item.width, item.starts);
        spectrum.occupy(item.fibres, item.first, item.width);
        if (onlyIfItWidens && widestRuns(item.fibres) <= before) {
            shift(item, old);
        }
        if (item.first != old) {
            moved.add(item);
        }
    }

    /** Since nothing moves twice, old slots that are free in the end are free at every step. */
    private void dropIfNeedless(int index) {
        Item item = moved.get(index);
        int with = widestRuns(item.fibres);
        int lowered = item.first;
        spectrum.release(item.fibres, lowered, item.width);
        boolean couldStay = spectrum.isFree(item.fibres, item.lightpath.firstSlot(), item.width);
        spectrum.occupy(item.fibres, lowered, item.width);
        if (couldStay) {
            shift(item, item.lightpath.firstSlot());
            if (widestRuns(item.fibres) >= with) {
                moved.remove(index);
            } else {
                shift(item, lowered);
            }
        }
    }

    private void shift(Item item, int first) {
        spectrum.release(item.fibres, item.first, item.width);
        item.first = first;
        spectrum.occupy(item.fibres, first, item.width);
    }

    private int widestRuns(int[] fibres) {
        return Arrays.stream(fibres)
                .map(fibre -> spectrum.widestFreeRun(new int[] {fibre}))
                .sum();
    }
}
