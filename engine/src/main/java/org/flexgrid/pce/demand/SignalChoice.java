package org.flexgrid.pce.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;
import org.flexgrid.pce.transmission.Transceiver;

/** Chooses what a demand sends along one route: in each band, a mode, a width and the slots at which it may start. */
final class SignalChoice {
    private final Demand demand;
    private final Route route;
    private final Profile profile;
    private final Transceiver ends;
    private final ChannelGrid grid;

    SignalChoice(Demand demand, Route route, Profile profile) {
        this.demand = demand;
        this.route = route;
        this.profile = profile;
        this.ends = demand.constraints().ends(route);
        this.grid = route.grid().and(ends.grid());
    }

    List<Signal> inEachBand() {
        List<Signal> signals = new ArrayList<>(profile.bands().size());
        for (AmplifiedBand band : profile.bands()) {
            if (band.isOn(route)) {
                in(band).ifPresent(signals::add);
            }
        }
        return signals;
    }

    private Optional<Signal> in(AmplifiedBand band) {
        if (demand.slots().isPresent()) {
            int width = demand.slots().getAsInt();
            return Optional.of(new Signal(Optional.empty(), width, starts(band, Optional.empty(), width)));
        }
        double gbps = demand.gbps().orElseThrow();
        Optional<Signal> best = profile.bestMode(band, route, gbps, ends).map(mode -> signal(band, mode));
        if (best.isEmpty() || best.get().fits(profile.band()) || profile.choosesNarrowest()) {
            return best;
        }
        // Another mode may be narrower, or tune farther.
        return band.modes().stream()
                .sorted((one, other) -> profile.compare(band, one, other, gbps))
                .filter(mode -> ends.sends(mode, gbps) && band.model().works(mode, route, ends.accessKm()))
                .map(mode -> signal(band, mode))
                .filter(signal -> signal.fits(profile.band()))
                .findFirst()
                .or(() -> best);
    }

    private Signal signal(AmplifiedBand band, Mode mode) {
        int needed = profile.slotsFor(mode, demand.gbps().orElseThrow());
        // A channel of odd width has an odd n, so an even step needs one slot more.
        int width = route.centerStep() % 2 == 0 ? grid.widenedToEven(needed) : grid.widened(needed);
        return new Signal(Optional.of(mode), width, starts(band, Optional.of(mode), width));
    }

    Starts starts(AmplifiedBand band, Optional<Mode> mode, int width) {
        Constraints constraints = demand.constraints();
        if (!grid.hasWidth(width)) {
            return Starts.NONE;
        }
        int step = grid.isFixed() ? Starts.commonStep(route.centerStep(), grid.centerStep(width)) : route.centerStep();
        if (step == 1
                && constraints.firstSlot().isEmpty()
                && constraints.transceivers().isEmpty()
                && !profile.limitsStarts()) {
            return Starts.ANY;
        }
        double gbps = demand.gbps().orElse(0);
        int lowestN = Math.max(ends.lowestN(), band.range().lowEdge() + width);
        int highestN = Math.min(ends.highestN(), band.range().highEdge() - width);
        Starts starts = Starts.of(
                profile.band(),
                width,
                mode.isPresent() ? Math.max(lowestN, mode.get().lowestN(gbps)) : lowestN,
                mode.isPresent() ? Math.min(highestN, mode.get().highestN(gbps)) : highestN,
                step);
        return constraints.firstSlot().isPresent()
                ? starts.only(constraints.firstSlot().getAsInt())
                : starts;
    }
}
