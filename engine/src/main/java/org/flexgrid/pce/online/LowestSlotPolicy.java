package org.flexgrid.pce.online;

import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/** The lowest free slots over all routes. Among equals it takes the first route. */
public final class LowestSlotPolicy implements Policy {
    public static final PolicyType TYPE = PolicyType.onRoutes(
                    "ff-ksp", 50, RouteOrder.HOPS, (network, profile, options, random) -> new LowestSlotPolicy(profile))
            .published();

    private final double[] ranks;

    private LowestSlotPolicy(Profile profile) {
        ranks = SlotRanks.of(profile);
    }

    @Override
    public boolean choose(Spectrum spectrum, Allocation allocation) {
        double lowest = 1;
        for (Candidate candidate : allocation.candidates()) {
            int first = candidate.firstFit(spectrum);
            if (first != Spectrum.NO_FIT && ranks[first] < lowest) {
                lowest = ranks[first];
                allocation.take(candidate, first);
            }
        }
        return lowest < 1;
    }
}
