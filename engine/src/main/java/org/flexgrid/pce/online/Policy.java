package org.flexgrid.pce.online;

import org.flexgrid.pce.spectrum.Spectrum;

/** Chooses the place of one lightpath. {@link OnlinePlacer} asks it. Not thread-safe. */
public interface Policy {
    /**
     * Gives the allocation a free place, or gives false and leaves it as it was. It does not change the spectrum.
     *
     * @param spectrum what is in use; see {@link Spectrum#withGuard}
     */
    boolean choose(Spectrum spectrum, Allocation allocation);

    /** How many lightpaths it remembers. With none, it is not told of any. */
    default int memory() {
        return 0;
    }

    /** Tells it of a lightpath that was placed or asked for. The width includes the guard band. It may keep the array. */
    default void learn(int[] litFibres, int width) {}
}
