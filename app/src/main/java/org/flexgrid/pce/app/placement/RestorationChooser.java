package org.flexgrid.pce.app.placement;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.FailedMove;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.online.SingleDemandPlanner;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.restoration.Rerouting;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;

/** Chooses new circuits for the connections that a failure has hit. It is pure: it reads no store and changes nothing. */
public final class RestorationChooser {
    /** So many are placed together. The first of a large failure are then on their way while the rest are still being placed. */
    private static final int GROUP = 32;

    private final Snapshot snapshot;
    private final OpticalTopology topology;
    /** With the circuits that have been found. */
    private Usage usage;

    private final List<Connection> victims;
    private final Map<Connection, Demand> demands = new LinkedHashMap<>();
    private final Map<Connection, List<Circuit>> found = new LinkedHashMap<>();
    private final Map<Connection, Cause> blocked = new LinkedHashMap<>();

    private interface Attempt {
        void run() throws BlockedException;
    }

    /** {@code usage} has the victims too, as they are given. */
    public RestorationChooser(Snapshot snapshot, Usage usage, List<Connection> victims) {
        this.snapshot = snapshot;
        this.topology = snapshot.topology();
        this.usage = usage;
        this.victims = victims;
        Placer placer = placer(Set.of());
        victims.forEach(victim -> attempt(victim, () -> {
            requireEnds(victim);
            demands.put(victim, placer.toReroute(victim, victim.request()));
        }));
        List<Connection> together = new ArrayList<>();
        for (Connection victim : demands.keySet()) {
            List<DeviceId> refusing =
                    victim.failedMove().map(FailedMove::refusing).orElse(List.of());
            if (refusing.isEmpty() || !attempt(victim, () -> placeAround(victim, refusing))) {
                together.add(victim);
            }
        }
        Rerouting rerouting = new Rerouting(
                snapshot.open().router(),
                snapshot.configuration().profile(),
                together.stream().map(this::served).collect(toList()),
                ids -> taken(together, ids));
        for (Connection victim : together) {
            blocked.remove(victim);
            Optional.ofNullable(rerouting.found().get(victim.id()))
                    .ifPresent(lightpaths -> attempt(victim, () -> take(victim, lightpaths)));
            Optional.ofNullable(rerouting.blocked().get(victim.id()))
                    .ifPresent(why -> blocked.put(
                            victim,
                            new Cause(
                                    why.reason().name(),
                                    why.message() + snapshot.open().remark())));
        }
    }

    public static boolean mayRestore(Connection connection) {
        return !connection.request().demand().isPinned()
                && connection.request().hops().isEmpty();
    }

    /** In the order in which they are placed: by priority, and then the widest first, since they have the least choice. */
    public static List<List<Connection>> groups(List<Connection> victims) {
        return Lists.partition(
                victims.stream()
                        .sorted(comparingInt((Connection victim) ->
                                        -victim.request().demand().priority())
                                .thenComparingInt(victim -> -victim.circuits().stream()
                                        .mapToInt(circuit -> circuit.channel().m())
                                        .sum())
                                .thenComparing(Connection::created))
                        .collect(toList()),
                GROUP);
    }

    public Map<Connection, List<Circuit>> found() {
        return found;
    }

    public Map<Connection, Cause> blocked() {
        return blocked;
    }

    /** What one victim lacks must not stop the rest. */
    private boolean attempt(Connection victim, Attempt attempt) {
        try {
            attempt.run();
            return true;
        } catch (BlockedException e) {
            blocked.put(victim, Cause.of(e.blocked()));
        } catch (InputException e) {
            blocked.put(victim, new Cause("INVALID", e.getMessage()));
        }
        return false;
    }

    private void requireEnds(Connection victim) throws BlockedException {
        for (ConnectPoint port : victim.endPorts()) {
            if (!topology.isUsable(port)) {
                throw new BlockedException(Blocked.because(
                        victim.request().demand(),
                        BlockReason.NO_ROUTE,
                        "it ends at " + topology.nodeOf(port) + ", whose add/drop port cannot be used."));
            }
        }
    }

    private ServedDemand served(Connection victim) {
        return new ServedDemand(
                requireNonNull(demands.get(victim)),
                victim.circuits().stream().map(Circuit::lightpath).collect(toList()));
    }

    private Placer placer(Set<String> without) {
        return new Placer(snapshot, usageWithout(without));
    }

    private Usage usageWithout(Set<String> ids) {
        return usage.without(Connection.claims(
                victims.stream().filter(victim -> ids.contains(victim.id())).collect(toList())));
    }

    /** The victims keep their ports, so the engine is told that those are free. */
    private Occupancy taken(List<Connection> some, Set<String> withoutSlotsOf) {
        Occupancy taken = placer(withoutSlotsOf).taken();
        some.stream()
                .filter(victim -> !withoutSlotsOf.contains(victim.id()))
                .flatMap(victim -> victim.endPorts().stream())
                .forEach(port -> taken.ports().takeAddDrop(topology.network().node(topology.nodeOf(port)), -1));
        return taken;
    }

    private void placeAround(Connection victim, List<DeviceId> avoided) throws BlockedException {
        Occupancy taken = taken(List.of(victim), Set.of(victim.id()));
        IntStream.range(0, topology.network().fibreCount())
                .filter(fibre -> avoided.contains(
                        topology.roadms().get(topology.network().from(fibre)).id()))
                .forEach(fibre ->
                        taken.spectrum().occupy(fibre, 0, snapshot.band().slots()));
        Problem problem = new Problem(
                snapshot.open().router(),
                snapshot.configuration().profile(),
                List.of(served(victim).onItsCarriers(snapshot.configuration().profile())),
                taken);
        take(victim, new SingleDemandPlanner(problem, snapshot.configuration().policy()).find());
    }

    private void take(Connection victim, List<Lightpath> lightpaths) throws BlockedException {
        List<Circuit> circuits =
                new PortPool(snapshot, usageWithout(Set.of(victim.id()))).reconnect(victim, lightpaths);
        found.put(victim, circuits);
        usage = usage.with(circuits);
    }
}
