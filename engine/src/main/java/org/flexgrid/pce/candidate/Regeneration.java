package org.flexgrid.pce.candidate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;

/** Splits routes into segments at nodes that have a regenerator to spare. Not thread-safe. */
final class Regeneration {
    private final Network network;
    private final Profile profile;
    private final Spectrum spectrum;
    private final FreePorts freePorts;

    /** The slots of the band that a leg takes where it can. */
    private final BitSet preferred;

    Regeneration(Problem problem, Spectrum guarded, FreePorts freePorts) {
        this(problem.network(), problem.profile(), guarded, freePorts, new BitSet());
    }

    private Regeneration(Network network, Profile profile, Spectrum guarded, FreePorts freePorts, BitSet preferred) {
        this.network = network;
        this.profile = profile;
        this.preferred = preferred;
        this.spectrum = guarded;
        this.freePorts = freePorts;
    }

    Regeneration preferring(AmplifiedBand band) {
        return new Regeneration(
                network, profile, spectrum, freePorts, profile.band().slotsOf(band.range()));
    }

    boolean isSite(int node) {
        return freePorts.regenerators(node) > 0;
    }

    /** Empty where no mode reaches along the segment, or it has no room. */
    Optional<Candidate> leg(Demand share, Route segment) {
        Candidate chosen = null;
        for (Signal signal : share.signals(segment, profile)) {
            if (signal.fits(profile.band())
                    && (chosen == null || preferred.get(signal.starts().lowest()))) {
                Candidate leg = new Candidate(share, segment, signal);
                chosen = leg.firstFit(spectrum) == Spectrum.NO_FIT ? chosen : leg;
            }
        }
        return Optional.ofNullable(chosen);
    }

    /** The fewest segments that have room, then the fewest slot-links, by dynamic programming: O(hops^2) segments. */
    Optional<RouteSet> split(Demand share, Route route) {
        Optional<Candidate> whole = leg(share, route);
        if (whole.isPresent()) {
            return Optional.of(RouteSet.of(whole.get()));
        }
        int[] fibres = route.fibres();
        Map<Integer, RouteSet> upTo = new HashMap<>(Map.of(0, new RouteSet(List.of())));
        for (int end = 1; end <= fibres.length; end++) {
            for (int start = 0; start < end && (end == fibres.length || isSite(network.from(fibres[end]))); start++) {
                RouteSet before = upTo.get(start);
                Optional<Candidate> leg = before == null
                        ? Optional.empty()
                        : leg(share, new Route(network, Arrays.copyOfRange(fibres, start, end), route.direction()));
                if (before != null && leg.isPresent()) {
                    upTo.merge(
                            end,
                            before.and(List.of(leg.get())),
                            java.util.function.BinaryOperator.minBy(RouteSet.LEANEST_FIRST));
                }
            }
        }
        return Optional.ofNullable(upTo.get(fibres.length));
    }
}
