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
}
