package org.flexgrid.pce.plan;

import java.util.Optional;
import org.flexgrid.pce.routing.Route;
import org.jspecify.annotations.Nullable;

/** What a demand asks of its route. Immutable. */
public final class Constraints {
    public static final Constraints NONE = new Constraints(Optional.empty());

    private final Optional<Route> onlyRoute;

    private Constraints(Optional<Route> onlyRoute) {
        this.onlyRoute = onlyRoute;
    }

    public static Constraints along(Route route) {
        return new Constraints(Optional.of(route));
    }

    public Optional<Route> onlyRoute() {
        return onlyRoute;
    }

    public boolean allow(Route route) {
        return onlyRoute.map(route::equals).orElse(true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraints && onlyRoute.equals(((Constraints) other).onlyRoute);
    }

    @Override
    public int hashCode() {
        return onlyRoute.hashCode();
    }
}
