package org.flexgrid.pce.online;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import org.flexgrid.pce.candidate.Leg;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/** The route sets that a demand may take, for a policy to place leg by leg. Immutable. */
public final class RouteSetChoices {
    private final List<RouteSet> sets;
    private final List<List<Choices>> legChoices;

    public RouteSetChoices(List<RouteSet> sets, Profile profile) {
        this.sets = List.copyOf(sets);
        this.legChoices = sets.stream()
                .map(set -> set.legs().stream()
                        .map(leg -> new Choices(leg.share(), List.of(leg.route()), profile))
                        .collect(toList()))
                .collect(toList());
    }

    /** An allocation for each leg of the first set that has ports and room; none where no set has. It changes nothing. */
    public List<Allocation> choose(Policy policy, Spectrum spectrum, int[] freePorts) {
        for (int i = 0; i < sets.size(); i++) {
            List<Leg> legs = sets.get(i).legs();
            List<Allocation> allocations = new ArrayList<>();
            boolean fits = sets.get(i).hasPorts(freePorts);
            for (int leg = 0; fits && leg < legs.size(); leg++) {
                allocations.add(
                        new Allocation(legs.get(leg).share(), legChoices.get(i).get(leg)));
                fits = policy.choose(spectrum, allocations.get(leg));
            }
            if (fits) {
                return allocations;
            }
        }
        return List.of();
    }
}
