package org.flexgrid.pce.app.placement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.restoration.Failure;
import org.flexgrid.pce.restoration.Impact;

/** Works out the {@link Impact} of a failure on the connections, with the restorer's own chooser and order. It is pure. */
public final class ImpactForecast {
    private final Snapshot snapshot;
    private final Map<Connection, List<Circuit>> restored = new HashMap<>();
    private Usage usage;

    private ImpactForecast(Snapshot snapshot, Usage usage) {
        this.snapshot = snapshot;
        this.usage = usage;
    }

    /** Those that are down already lose nothing more. */
    public static Impact of(Failure failure, Snapshot snapshot, List<Connection> all) {
        Set<Integer> links = failure.darkLinks(snapshot.topology().network());
        Predicate<Circuit> isHit = circuit -> circuit.hops().stream()
                .flatMap(hop -> snapshot.topology().fibre(hop).stream())
                .anyMatch(fibre -> links.contains(Network.linkOf(fibre)));
        Map<Connection, Double> shares = new LinkedHashMap<>();
        all.stream()
                .filter(connection -> connection.state() != State.DOWN
                        && connection.circuits().stream().anyMatch(isHit))
                .forEach(hit -> shares.put(
                        hit,
                        hit.survivingShare(IntStream.range(0, hit.circuits().size())
                                .filter(i -> hit.status().isDark(i)
                                        || isHit.test(hit.circuits().get(i)))
                                .boxed()
                                .collect(toList()))));
        ImpactForecast forecast = new ImpactForecast(
                snapshot.with(snapshot.open().without(links)), Usage.NONE.with(Connection.claims(all)));
        forecast.restore(shares.keySet().stream()
                .filter(hit -> requireNonNull(shares.get(hit)) == 0 && RestorationChooser.mayRestore(hit))
                .collect(toList()));
        return new Impact(
                failure,
                shares.entrySet().stream()
                        .map(hit -> forecast.victim(hit.getKey(), hit.getValue()))
                        .collect(toList()));
    }

    /** Those that move free their old slots for the next round. */
    private void restore(List<Connection> victims) {
        for (List<Connection> group : RestorationChooser.groups(victims)) {
            Map<Connection, List<Circuit>> found = new RestorationChooser(snapshot, usage, group).found();
            restored.putAll(found);
            found.values().forEach(circuits -> usage = usage.with(circuits));
        }
        Map<Boolean, List<Connection>> byOutcome =
                victims.stream().collect(Collectors.partitioningBy(restored::containsKey));
        List<Connection> moved = requireNonNull(byOutcome.get(true));
        if (!moved.isEmpty()) {
            usage = usage.without(Connection.claims(moved));
            restore(requireNonNull(byOutcome.get(false)));
        }
    }

    private Impact.Victim victim(Connection hit, double share) {
        return new Impact.Victim(
                new ServedDemand(hit.request().demand(), Circuit.lightpaths(hit.circuits())),
                share,
                Circuit.lightpaths(restored.getOrDefault(hit, List.of())),
                snapshot.configuration().profile());
    }
}
