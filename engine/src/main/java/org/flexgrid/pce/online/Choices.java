package org.flexgrid.pce.online;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;

/** The routes that a demand may take, with its width on each. Its arrays are shared: do not change them. */
public final class Choices {
    final Route[] routes;
    /** The fibres that each route lights. */
    final int[][] fibres;
    /** With the guard band. */
    final int[] widths;

    final Starts[] starts;

    /** Whether any slots will do on every route. */
    final boolean startsAnywhere;

    /** Every route must be in reach. */
    public Choices(Demand demand, List<Route> inReach, Profile profile) {
        routes = inReach.toArray(new Route[0]);
        fibres = inReach.stream().map(Route::litFibres).toArray(int[][]::new);
        List<Signal> signals = inReach.stream()
                .map(route -> demand.signal(route, profile).orElseThrow())
                .collect(toList());
        widths = signals.stream()
                .mapToInt(signal -> signal.slots() + profile.guardSlots())
                .toArray();
        starts = signals.stream().map(Signal::starts).toArray(Starts[]::new);
        startsAnywhere = Stream.of(starts).allMatch(Starts::isAny);
    }

    private Choices(Route[] routes, int[][] fibres, Choices sized) {
        this.routes = routes;
        this.fibres = fibres;
        this.widths = sized.widths.clone();
        this.starts = sized.starts;
        this.startsAnywhere = sized.startsAnywhere;
    }

    /** Copies that lie side by side in memory. Equal neighbours share their arrays. */
    public static Choices[] packed(Choices[] all) {
        Choices[] copies = new Choices[all.length];
        for (int i = 0; i < all.length; i++) {
            if (i == 0 || !Arrays.equals(all[i].routes, all[i - 1].routes)) {
                int[][] fibres = new int[all[i].fibres.length][];
                int[][] originals = all[i].fibres;
                Arrays.setAll(fibres, route -> originals[route].clone());
                copies[i] = new Choices(all[i].routes.clone(), fibres, all[i]);
            } else {
                Choices last = copies[i - 1];
                copies[i] = Arrays.equals(all[i].widths, last.widths)
                        ? last
                        : new Choices(last.routes, last.fibres, all[i]);
            }
        }
        return copies;
    }
}
