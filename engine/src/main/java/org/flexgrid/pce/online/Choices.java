package org.flexgrid.pce.online;

import java.util.Arrays;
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

    private Choices(Route[] routes, int[][] fibres, int[] widths) {
        this.routes = routes;
        this.fibres = fibres;
        this.widths = widths;
    }

    /** Copies that lie side by side in memory. Equal neighbours share their arrays. */
    public static Choices[] packed(Choices[] all) {
        Choices[] copies = new Choices[all.length];
        for (int i = 0; i < all.length; i++) {
            if (i == 0 || !Arrays.equals(all[i].routes, all[i - 1].routes)) {
                int[][] fibres = new int[all[i].fibres.length][];
                int[][] originals = all[i].fibres;
                Arrays.setAll(fibres, route -> originals[route].clone());
                copies[i] = new Choices(all[i].routes.clone(), fibres, all[i].widths.clone());
            } else {
                Choices last = copies[i - 1];
                copies[i] = Arrays.equals(all[i].widths, last.widths)
                        ? last
                        : new Choices(last.routes, last.fibres, all[i].widths.clone());
            }
        }
        return copies;
    }
}
