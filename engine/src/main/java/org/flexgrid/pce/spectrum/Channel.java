package org.flexgrid.pce.spectrum;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.jspecify.annotations.Nullable;

/** A frequency slot of ITU-T G.694.1: centred on 193.1 THz + n x 6.25 GHz, and m x 12.5 GHz wide. */
public final class Channel {
    static final long ANCHOR_MHZ = 193_100_000;
    static final long STEP_MHZ = 6_250;

    private final int n;
    private final int m;

    public Channel(int n, int m) {
        if (m < 1) {
            throw new InputException("m is " + m + "; a channel is at least 1 slot wide.");
        }
        this.n = n;
        this.m = m;
    }

    /** The channel with this centre, which must lie on the 6.25 GHz grid. */
    public static Channel centredOn(long centreMHz, int m) {
        if ((centreMHz - ANCHOR_MHZ) % STEP_MHZ != 0) {
            throw new InputException(centreMHz + " MHz is not 193.1 THz plus a multiple of 6.25 GHz.");
        }
        return new Channel((int) ((centreMHz - ANCHOR_MHZ) / STEP_MHZ), m);
    }

    /** How far a frequency lies from 193.1 THz, in steps of n. It is rounded to MHz first. */
    public static double stepsTo(double frequencyTHz) {
        return (Math.rint(frequencyTHz * 1e6) - ANCHOR_MHZ) / STEP_MHZ;
    }

    public int n() {
        return n;
    }

    public int m() {
        return m;
    }

    public long lowMHz() {
        return ANCHOR_MHZ + ((long) n - m) * STEP_MHZ;
    }

    public long highMHz() {
        return ANCHOR_MHZ + ((long) n + m) * STEP_MHZ;
    }

    public double frequencyTHz() {
        return (ANCHOR_MHZ + n * STEP_MHZ) / 1e6;
    }

    /** Whether the two overlap, or have fewer than so many slots between them. */
    public boolean isWithin(int guardSlots, Channel other) {
        return Math.abs(n - other.n) < m + other.m + 2 * guardSlots;
    }

    public double widthGHz() {
        return m * 12.5;
    }

    /** The one-slot channels that make up this one, lowest first. */
    public List<Channel> slices() {
        return IntStream.range(0, m)
                .mapToObj(i -> new Channel(n - m + 1 + 2 * i, 1))
                .collect(toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Channel && n == ((Channel) other).n && m == ((Channel) other).m;
    }

    @Override
    public int hashCode() {
        return 31 * n + m;
    }

    @Override
    public String toString() {
        return "n=" + n + " m=" + m;
    }
}
