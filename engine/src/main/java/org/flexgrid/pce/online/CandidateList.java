package org.flexgrid.pce.online;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.jspecify.annotations.Nullable;

/**
 * A demand's candidates on up to k routes. Most requests need only the first few, so the others are found when they are first asked
 * for. Thread-safe.
 */
public class CandidateList {
    private static final int FIRST_ROUTES = 8;
    private static final int GROWTH = 3;

    final Demand demand;

    /** Those that were known when it was made. The simulator's inner loop is quicker for reading no volatile field. */
    private final Candidate[] first;

    private volatile Candidate[] known;

    /** Null once all are known. */
    private volatile @Nullable Rest rest;

    private static final class Rest {
        final RouteSetFinder finder;
        final PolicySettings settings;
        final int routesKnown;

        Rest(RouteSetFinder finder, PolicySettings settings, int routesKnown) {
            this.finder = finder;
            this.settings = settings;
            this.routesKnown = routesKnown;
        }
    }

    CandidateList(Demand demand, Candidate... all) {
        this.demand = demand;
        this.known = all;
        this.first = all;
    }

    /** A protected demand has none. */
    CandidateList(Demand demand, RouteSetFinder finder, PolicySettings settings) {
        this.demand = demand;
        this.known = new Candidate[0];
        if (!demand.isProtected()) {
            grow(new Rest(finder, settings, 0));
        }
        this.first = known;
    }

    /** Those that are known are replaced by candidates that stand for them. */
    CandidateList(CandidateList original, UnaryOperator<Candidate> equivalent) {
        this.demand = original.demand;
        this.rest = original.rest;
        this.known = Stream.of(original.known).map(equivalent).toArray(Candidate[]::new);
        this.first = known;
    }

    public final Demand demand() {
        return demand;
    }

    /** Null beyond the last. */
    final @Nullable Candidate get(int index) {
        return index < first.length ? first[index] : beyondFirst(index);
    }

    private @Nullable Candidate beyondFirst(int index) {
        for (Rest left = rest; left != null && index >= known.length; left = rest) {
            grow(left);
        }
        Candidate[] some = known;
        return index < some.length ? some[index] : null;
    }

    /** The array is shared: do not change it. */
    final Candidate[] all() {
        beyondFirst(Integer.MAX_VALUE);
        return known;
    }

    private synchronized void grow(Rest left) {
        if (left.routesKnown > 0 && !left.equals(rest)) {
            return;
        }
        int routes = Math.max(FIRST_ROUTES, GROWTH * left.routesKnown);
        // Under constraints, fewer routes need not be the first of more.
        boolean isLast = 2 * routes > left.settings.k() || demand.constraints().limitsRoutes();
        known = (isLast
                        ? left.finder.transparent(demand, left.settings.order(), left.settings.k())
                        : left.finder.onShortest(demand, left.settings.order(), routes))
                .toArray(new Candidate[0]);
        rest = isLast ? null : new Rest(left.finder, left.settings, routes);
    }
}
