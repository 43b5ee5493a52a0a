package org.flexgrid.pce.app.move;

import static java.util.stream.Collectors.toList;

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
import org.flexgrid.pce.app.connection.Placer;
import org.flexgrid.pce.app.connection.Setback;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.failure.Rerouting;
import org.flexgrid.pce.online.SinglePlacement;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;

/** Chooses new circuits for the connections that a failure has hit. It is pure: it reads no store and changes nothing. */
final class Detours {
    private final Snapshot snapshot;
    private final OpticalTopology topology;
    private final List<Connection> all;
    private final Map<Connection, List<Circuit>> found = new LinkedHashMap<>();
    private final Map<Connection, Cause> blocked = new LinkedHashMap<>();

    Detours(Snapshot snapshot, List<Connection> all, List<Connection> victims) {
        snapshot.configuration().requireValid();
        this.snapshot = snapshot;
        this.topology = snapshot.topology();
        this.all = all;
        List<Connection> together = new ArrayList<>();
        for (Connection victim : victims) {
            Optional<ConnectPoint> deadEnd = victim.circuits().stream()
                    .flatMap(circuit -> circuit.addDropPorts().stream())
                    .filter(port -> !topology.isUsable(port))
                    .findFirst();
            if (deadEnd.isPresent()) {
                blocked.put(
                        victim,
                        new Cause(
                                "NO_ROUTE",
                                "It ends at " + topology.name(deadEnd.get().deviceId())
                                        + ", whose add/drop port cannot be used."));
            } else if (victim.request().channel().isPresent()) {
                placeAlone(victim, List.of());
            } else if (!victim.setback()
                    .map(Setback::refusing)
                    .filter(refusing -> !refusing.isEmpty() && placeAlone(victim, refusing))
                    .isPresent()) {
                together.add(victim);
            }
        }
        Rerouting rerouting = new Rerouting(
                topology.router(),
                snapshot.configuration().profile(),
                together.stream().map(this::demand).collect(toList()),
                ids -> taken(together, ids));
        for (Connection victim : together) {
            blocked.remove(victim);
            Optional.ofNullable(rerouting.found().get(victim.id())).ifPresent(lightpaths -> take(victim, lightpaths));
            Optional.ofNullable(rerouting.blocked().get(victim.id()))
                    .ifPresent(why -> blocked.put(victim, Cause.of(why)));
        }
    }

    Map<Connection, List<Circuit>> found() {
        return found;
    }

    Map<Connection, Cause> blocked() {
        return blocked;
    }

    private Demand demand(Connection connection) {
        return connection.request().onNodesOf(connection.circuits(), topology);
    }

    /** The victims keep their ports, so the engine is told that those are free. */
    private Occupancy taken(List<Connection> victims, Set<String> withoutSlotsOf) {
        List<Circuit> claims =
                new ArrayList<>(Placer.claims(all, connection -> withoutSlotsOf.contains(connection.id())));
        found.values().forEach(claims::addAll);
        Occupancy taken = snapshot.occupancy(claims);
        victims.stream()
                .filter(victim -> !withoutSlotsOf.contains(victim.id()))
                .flatMap(victim -> victim.circuits().stream())
                .flatMap(circuit -> circuit.addDropPorts().stream())
                .forEach(port -> taken.takePorts(topology.network().node(topology.name(port.deviceId())), -1));
        return taken;
    }

    private boolean placeAlone(Connection victim, List<DeviceId> avoided) {
        Occupancy taken = taken(List.of(victim), Set.of(victim.id()));
        IntStream.range(0, topology.network().fibreCount())
                .filter(fibre -> avoided.contains(
                        topology.roadms().get(topology.network().from(fibre)).id()))
                .forEach(fibre ->
                        taken.spectrum().occupy(fibre, 0, snapshot.band().slots()));
        try {
            Problem problem =
                    new Problem(topology.router(), snapshot.configuration().profile(), List.of(demand(victim)), taken);
            take(
                    victim,
                    new SinglePlacement(problem, snapshot.configuration().policy())
                            .find(Optional.empty(), victim.request().channel()));
            return true;
        } catch (BlockedException e) {
            blocked.put(victim, Cause.of(e.blocked()));
        } catch (InputException e) {
            blocked.put(victim, new Cause("INVALID", e.getMessage()));
        }
        return false;
    }

    private void take(Connection victim, List<Lightpath> lightpaths) {
        found.put(
                victim,
                IntStream.range(0, lightpaths.size())
                        .mapToObj(i -> victim.circuits().get(i).carrying(lightpaths.get(i), topology))
                        .collect(toList()));
    }
}
