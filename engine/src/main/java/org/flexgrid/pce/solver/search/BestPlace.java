package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The cheapest place that has been offered for one demand. Among equals, each is as likely to be kept. */
final class BestPlace {
    /** What displacing spectrum that was in use before would cost. No place may cost this much. */
    static final int FORBIDDEN = 1 << 24;

    static final int NO_CEILING = FORBIDDEN / 2;

    private final SplittableRandom random;
    private int ties;
    private @Nullable CellRoute barredRoute;
    private int barredFirst = -1;
    int cost;
    int first;
    /** What the scans have done for it, in the unit of {@link Searcher#move}. */
    int work;
    /** Null while nothing has been offered. */
    @Nullable
    CellRoute route;

    BestPlace(SplittableRandom random) {
        this.random = random;
    }

    void reset(int ceiling) {
        cost = ceiling;
        work = 1;
        ties = 0;
        route = null;
    }

    /** Keeps a demand from going back to where it was, until another place or none is barred. */
    void bar(@Nullable CellRoute itsRoute, int itsFirst) {
        barredRoute = itsRoute;
        barredFirst = itsRoute == null ? -1 : itsFirst;
    }

    boolean isBarred(int cell) {
        return cell == barredFirst;
    }

    boolean isBarred(CellRoute other, int cell) {
        return cell == barredFirst && barredRoute != null && Arrays.equals(other.fibres, barredRoute.fibres);
    }

    /** Whether a place of this cost is to be kept. The caller then sets {@link #route} and {@link #first}. */
    boolean takes(int offered) {
        if (offered < cost) {
            cost = offered;
            ties = 0;
        }
        return offered == cost && (++ties == 1 || random.nextInt(ties) == 0);
    }

    /** True once in this many times. */
    boolean draws(int period) {
        return random.nextInt(period) == 0;
    }
}
