package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.demand.Demand;
import org.onosproject.net.LinkKey;

/** Where a connection was before a restoration or a drain took it away. It holds no slot and no port there. Immutable. */
public final class Home {
    private final List<Circuit> circuits;
    private final Optional<Cause> obstacle;

    Home(List<Circuit> circuits, Optional<Cause> obstacle) {
        this.circuits = List.copyOf(circuits);
        this.obstacle = obstacle;
    }

    /** The circuits on which all but this connection are at home, while they are away. */
    public static List<Circuit> ofOthers(Connection connection, List<Connection> all) {
        return all.stream()
                .filter(other -> !other.isSameAs(connection))
                .flatMap(other -> other.placement().home().stream())
                .flatMap(home -> home.circuits.stream())
                .collect(toList());
    }

    public List<Circuit> circuits() {
        return circuits;
    }

    /** Why the last try to revert found no way back. */
    public Optional<Cause> obstacle() {
        return obstacle;
    }

    /** Whether these take the same routes, on whatever slots. */
    boolean isReachedBy(List<Circuit> others) {
        return routes(circuits).equals(routes(others));
    }

    private static Set<List<LinkKey>> routes(List<Circuit> some) {
        return Circuit.chains(some).stream().map(Circuit::hopsOf).collect(toSet());
    }

    /** Whether routes that served the first demand stay the home of the second. Squeezed routes each have a fixed share. */
    static boolean outlasts(Demand before, Demand after) {
        return (before.protection().name().equals("squeezed") ? after : after.sized(before.gbps(), before.slots()))
                .asksNoMoreThan(before);
    }
}
