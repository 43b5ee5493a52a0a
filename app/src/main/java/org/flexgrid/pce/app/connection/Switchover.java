package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import java.util.List;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.plan.ServedDemand;

/** One step of a move, from some circuits to others. Immutable. */
public final class Switchover {
    private final List<Circuit> from;
    private final List<Circuit> added;
    private final List<Circuit> removed;

    public Switchover(List<Circuit> from, List<Circuit> to) {
        this.from = from;
        this.added = onlyIn(to, from);
        this.removed = onlyIn(from, to);
    }

    private static List<Circuit> onlyIn(List<Circuit> some, List<Circuit> others) {
        return some.stream()
                .filter(circuit -> others.stream().noneMatch(circuit::isSameLight))
                .collect(toList());
    }

    public List<Circuit> added() {
        return added;
    }

    public List<Circuit> removed() {
        return removed;
    }

    public boolean changesLight() {
        return !added.isEmpty() || !removed.isEmpty();
    }

    /** Whether the new light can come before the old goes. A port carries one channel, and a WSS refuses an overlap. */
    public boolean makesBeforeBreak() {
        Usage old = Usage.NONE.with(removed);
        return added.stream().allMatch(circuit -> old.leavesRoomFor(circuit, 0));
    }

    /** The least share of the demand, from 0 to 1, that arrives meanwhile. */
    public double shareKept(Demand demand) {
        return makesBeforeBreak()
                ? 1
                : new ServedDemand(demand, Circuit.lightpaths(from))
                        .survivingShare(Circuit.lightpaths(removed)::contains);
    }

    /** For a connection's history. */
    @Override
    public String toString() {
        if (added.isEmpty() || removed.isEmpty()) {
            return added.isEmpty() ? "Gave up " + describe(removed) + "." : "Added " + describe(added) + ".";
        }
        List<String> ports = Circuit.chains(added).stream()
                .filter(chain -> removed.stream()
                                .noneMatch(
                                        old -> old.ingress().equals(chain.get(0).ingress()))
                        && chain.get(0)
                                .lightpath()
                                .source()
                                .equals(from.get(0).lightpath().source()))
                .map(chain -> Points.text(chain.get(0).ingress()) + " to "
                        + Points.text(Iterables.getLast(chain).egress()))
                .collect(toList());
        return "From " + describe(removed) + " to " + describe(added) + "."
                + (ports.isEmpty() ? "" : " It now runs from port " + String.join(" and from ", ports) + ".");
    }

    private static String describe(List<Circuit> circuits) {
        return circuits.stream().map(Circuit::toString).collect(joining(" and "));
    }
}
