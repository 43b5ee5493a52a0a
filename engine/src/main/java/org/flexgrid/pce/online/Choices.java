package org.flexgrid.pce.online;

import java.util.List;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Profile;

/** The routes that a demand may take, with its width on each. Its arrays are shared: do not change them. */
public final class Choices {
    final Route[] routes;
    /** The fibres that each route lights. */
    final int[][] fibres;
    /** With the guard band. */
    final int[] widths;

    /** Every route must be in reach. */
    public Choices(Demand demand, List<Route> inReach, Profile profile) {
        routes = inReach.toArray(new Route[0]);
        fibres = inReach.stream().map(Route::litFibres).toArray(int[][]::new);
        widths = inReach.stream()
                .mapToInt(route -> demand.signal(route, profile).orElseThrow().slots() + profile.guardSlots())
                .toArray();
    }
}
