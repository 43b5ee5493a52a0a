package org.flexgrid.pce.online;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.flexgrid.pce.spectrum.Spectrum;

/**
 * Routes that later requests may want, each with a width, and the placements that each has left: the slots at which it could start. It
 * tells how many of those a new lightpath would destroy. Keeping up with a spectrum costs only what has changed. Not thread-safe.
 */
public final class RouteSample {
    /** A wider route counts as this wide, so that its placements in one word depend on two words alone. */
    public static final int WIDEST = Long.SIZE;

    private final int slots;
    private final int slotWords;
    private final int routeWords;
    private final Spectrum known;
    private final Spectrum.WordListener onChange = this::noteChange;

    /** By how many placements a route has left, what each is worth. */
    private final int[] worths;

    /** By word of slots and fibre. It has a word more than the band, and all that lies beyond the band is in use. */
    private final long[][] used;

    private final int[][] routes;
    private final int[] widths;
    private final int[] placementCounts;

    /** By route and word of slots. */
    private final long[][] placements;

    /** Sets of routes: by fibre those that light it, and by word of slots those whose placements are out of date. */
    private final long[][] onFibre;

    private final long[][] stale;

    /** The routes whose placements are worth something. */
    private final long[] valued;

    /** The routes that share a fibre with the lightpath at hand, and those that the two sums below hold. */
    private final long[] meeting;

    private final long[] summed;

    /** By slot, how the worth of the placements that start there, and of those that end there, differs from the slot below. */
    private final long[] startSteps;

    private final long[] endSteps;

    /** By the last slot of a lightpath. */
    private final long[] losses;

    private int lastWidth;
    private int widest = 1;

    /** Over all fibres, the sum of the number of routes on each, and of its square. */
    private long crossings;

    private long squaredCrossings;

    /** It has room for {@code capacity} routes, and none yet. {@code worth} is given the number of a route's placements. */
    public RouteSample(int fibreCount, int slots, int capacity, IntUnaryOperator worth) {
        this.slots = slots;
        slotWords = (slots + 63) / 64;
        routeWords = (capacity + 63) / 64;
        known = new Spectrum(fibreCount, slots);
        worths = IntStream.rangeClosed(0, slots).map(worth).toArray();
        used = new long[slotWords + 1][fibreCount];
        Arrays.fill(used[slotWords], -1L);
        Arrays.fill(used[slotWords - 1], beyondBand(slotWords - 1));
        routes = new int[capacity][0];
        widths = new int[capacity];
        placementCounts = new int[capacity];
        placements = new long[capacity][slotWords];

        onFibre = new long[fibreCount][routeWords];
        stale = new long[slotWords][routeWords];
        valued = new long[routeWords];
        meeting = new long[routeWords];
        summed = new long[routeWords];
        startSteps = new long[slots + 1];
        endSteps = new long[slots + WIDEST];
        losses = new long[slots];
    }

    private long beyondBand(int word) {
        return word == slotWords - 1 ? ~(-1L >>> -slots) : 0;
    }

    /** Puts a route in the place of the one that had this number. It keeps the array, which has no fibre twice. */
    public void set(int route, int[] litFibres, int width) {
        flip(route, -1);
        routes[route] = litFibres;
        widths[route] = Math.min(WIDEST, width);
        widest = Math.max(widest, widths[route]);
        flip(route, 1);
        for (long[] inWord : stale) {
            inWord[route >>> 6] |= 1L << route;
        }
    }

    private void flip(int route, int sign) {
        for (int fibre : routes[route]) {
            int before = 0;
            for (long some : onFibre[fibre]) {
                before += Long.bitCount(some);
            }
            onFibre[fibre][route >>> 6] ^= 1L << route;
            crossings += sign;
            squaredCrossings += 2L * sign * before + 1;
        }
    }

    /** How many routes light the fibre that a route lights, on average. */
    public double routesPerFibre() {
        return crossings == 0 ? 1 : (double) squaredCrossings / crossings;
    }

    /** Brings the placements up to date, which {@link #assess} needs after each change of a route or of the spectrum. */
    public void follow(Spectrum spectrum) {
        clearSums();
        known.follow(spectrum, onChange);
        for (int word = 0; word < slotWords; word++) {
            for (int i = 0; i < routeWords; i++) {
                for (long left = stale[word][i]; left != 0; left &= left - 1) {
                    update(64 * i + Long.numberOfTrailingZeros(left), word);
                }
                stale[word][i] = 0;
            }
        }
    }

    private void noteChange(int fibre, int word, long usedBits) {
        long now = usedBits | beyondBand(word);
        boolean reachesDown = word > 0 && Long.numberOfTrailingZeros(now ^ used[word][fibre]) < widest - 1;
        used[word][fibre] = now;
        for (int changed = reachesDown ? word - 1 : word; changed <= word; changed++) {
            for (int i = 0; i < routeWords; i++) {
                stale[changed][i] |= onFibre[fibre][i];
            }
        }
    }

    private void update(int route, int word) {
        long starts = -1L;
        long above = -1L;
        for (int fibre : routes[route]) {
            starts &= ~used[word][fibre];
            above &= ~used[word + 1][fibre];
        }
        for (int run = 1; run < widths[route]; run *= 2) {
            int shift = Math.min(run, widths[route] - run);
            starts &= starts >>> shift | above << -shift;
            above &= above >>> shift;
        }
        placementCounts[route] += Long.bitCount(starts) - Long.bitCount(placements[route][word]);
        placements[route][word] = starts;
        valued[route >>> 6] &= ~(1L << route);
        valued[route >>> 6] |= placementCounts[route] > 0 && worths[placementCounts[route]] > 0 ? 1L << route : 0;
    }

    /**
     * Works out the {@link #loss} at every slot, for a lightpath on these fibres. A run of placements adds a trapezium to the losses. That
     * is four changes of slope, so those are noted, and summed twice.
     */
    public void assess(int[] litFibres, int width) {
        sumRoutesThatMeet(litFibres);
        lastWidth = width;
        long slope = 0;
        long loss = 0;
        for (int last = 0; last < slots; last++) {
            slope += startSteps[last] - (last < width ? 0 : endSteps[last - width]);
            loss += slope;
            losses[last] = loss;
        }
    }

    /** A demand's candidates meet much the same routes, so only those that differ from the last one's are added or taken away. */
    private void sumRoutesThatMeet(int[] litFibres) {
        int saving = 0;
        for (int i = 0; i < routeWords; i++) {
            long routesMet = 0;
            for (int fibre : litFibres) {
                routesMet |= onFibre[fibre][i];
            }
            meeting[i] = routesMet & valued[i];
            saving += Long.bitCount(meeting[i]) - Long.bitCount(meeting[i] ^ summed[i]);
        }
        if (saving < 0) {
            clearSums();
        }
        for (int i = 0; i < routeWords; i++) {
            for (long left = meeting[i] ^ summed[i]; left != 0; left &= left - 1) {
                int bit = Long.numberOfTrailingZeros(left);
                addSteps(64 * i + bit, 2 * (meeting[i] >>> bit & 1) - 1);
            }
            summed[i] = meeting[i];
        }
    }

    private void clearSums() {
        Arrays.fill(summed, 0);
        Arrays.fill(startSteps, 0);
        Arrays.fill(endSteps, 0);
    }

    private void addSteps(int route, long sign) {
        long step = sign * worths[placementCounts[route]];
        int toEnd = widths[route] - 1;
        long carry = 0;
        for (int word = 0; word < slotWords; word++) {
            long starts = placements[route][word];
            for (long edges = starts ^ (starts << 1 | carry); edges != 0; edges &= edges - 1) {
                int slot = 64 * word + Long.numberOfTrailingZeros(edges);
                startSteps[slot] += step;
                endSteps[slot + toEnd] += step;
                step = -step;
            }
            carry = starts >>> 63;
        }
    }

    /** The worth of the placements that the lightpath would destroy from this first slot. */
    public long loss(int first) {
        return losses[first + lastWidth - 1];
    }
}
