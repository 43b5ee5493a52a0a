package org.flexgrid.pce.online;

import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;

/** The first route with room, at its lowest free slots. */
public final class FirstFitPolicy implements Policy {
    public static final PolicyType TYPE = PolicyType.onRoutes(
                    "ksp-ff", 5, RouteOrder.KM, (network, profile, options, random) -> new FirstFitPolicy())
            .published();

    @Override
    public boolean choose(Spectrum spectrum, Allocation allocation) {
        for (int i = 0; ; i++) {
            Candidate candidate = allocation.candidate(i);
            if (candidate == null) {
                return false;
            }
            int first = candidate.firstFit(spectrum);
            if (first != Spectrum.NO_FIT) {
                allocation.take(candidate, first);
                return true;
            }
        }
    }
}
