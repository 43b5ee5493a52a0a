package org.flexgrid.pce.solver;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.JointFit;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/** Where one demand lies: a route set, with the first slot of each of its lightpaths. Immutable. */
final class Place {
    final RouteSet set;
    final int[] firstSlots;

    /** The highest slot, plus one. */
    final int top;

    Place(RouteSet set, int[] firstSlots) {
        this.set = set;
        this.firstSlots = firstSlots;
        int highest = 0;
        for (int leg = 0; leg < firstSlots.length; leg++) {
            highest = Math.max(highest, firstSlots[leg] + set.legs().get(leg).slots());
        }
        this.top = highest;
    }

    /** Each lightpath on its lowest free slots; empty where one has none, or ports are lacking. */
    static Optional<Place> firstFit(RouteSet set, Spectrum spectrum, FreePorts ports) {
        if (set.hasGroups()) {
            return set.hasPorts(ports)
                    ? JointFit.of(set, spectrum).map(fit -> new Place(fit.set(), fit.firstSlots()))
                    : Optional.empty();
        }
        int[] firstSlots = new int[set.legs().size()];
        for (int leg = 0; leg < firstSlots.length; leg++) {
            firstSlots[leg] = set.legs().get(leg).firstFit(spectrum);
            if (firstSlots[leg] == Spectrum.NO_FIT) {
                return Optional.empty();
            }
        }
        return set.hasPorts(ports) ? Optional.of(new Place(set, firstSlots)) : Optional.empty();
    }

    List<Lightpath> lightpaths(Profile profile) {
        return IntStream.range(0, firstSlots.length)
                .mapToObj(leg -> set.legs().get(leg).at(firstSlots[leg], profile))
                .collect(toList());
    }
}
