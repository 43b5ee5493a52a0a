package org.flexgrid.pce.app.placement;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.Switchover;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.routing.Route;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.LinkKey;

/**
 * Chooses how one connection that is up gets to where a change, a drain or a revert wants it. It touches as little as it can,
 * takes one route at a time, and lights a new one on spare ports first where it may. It is pure.
 */
public final class MoveChooser {
    private static final int MOST_NAMED = 5;

    private final Snapshot snapshot;
    private final Usage usage;
    private final Connection connection;
    private final Request request;
    private final Demand demand;
    private final boolean maySparePorts;
    private final List<Circuit> othersHomes;

    /**
     * {@code usage} has the connection too. The request is what it is to ask for afterwards. The slots on which others are at home
     * are taken last, since those would then find no way back.
     */
    public MoveChooser(
            Snapshot snapshot,
            Usage usage,
            Connection connection,
            Request request,
            boolean maySparePorts,
            List<Circuit> othersHomes) {
        this.othersHomes = othersHomes;
        this.snapshot = snapshot;
        this.usage = usage;
        this.connection = connection;
        this.request = request;
        List<ConnectPoint> ports = connection.endPorts();
        this.demand = request.demand()
                .between(
                        snapshot.topology().nodeOf(ports.get(0)),
                        snapshot.topology().nodeOf(ports.get(1)));
        this.maySparePorts = maySparePorts && request.fixedPorts().isEmpty();
    }

    private MoveDraft draft() {
        return new MoveDraft(snapshot, usage, connection, request);
    }

    private Attempts attempts(MoveDraft draft) {
        return new Attempts(draft, request, maySparePorts, List.of());
    }

    /** To lightpaths that serve the request, off all that is drained. */
    public MovePlan change() throws BlockedException {
        MoveDraft draft = draft();
        if (!changeEachRoute(draft) || draft.fault(demand).isPresent()) {
            draft = draft();
            draft.replaceAll(placeWhole(draft));
        }
        return draft.plan();
    }

    /** As {@link #change}, but a protected connection stays where it is sooner than go dark. */
    public MovePlan drain() throws BlockedException {
        MovePlan plan = change();
        if (demand.isProtected() && plan.goesDark()) {
            throw blocked(BlockReason.NO_DISJOINT_ROUTES, "all its lightpaths would have to go dark at once.");
        }
        return plan;
    }

    private BlockedException blocked(BlockReason reason, String cause) {
        return new BlockedException(Blocked.because(demand, reason, cause));
    }

    /** Gives false where one of them finds no place. */
    private boolean changeEachRoute(MoveDraft draft) {
        List<List<Circuit>> chains = Circuit.chains(connection.circuits());
        chains.sort(comparing((List<Circuit> chain) -> Collections.disjoint(
                        request.fixedPorts(),
                        List.of(chain.get(0).ingress(), Iterables.getLast(chain).egress())))
                .thenComparing(chain -> route(chain, demand).isEmpty()));
        List<Demand> shares = shares(chains);
        List<Circuit> settled = new ArrayList<>();
        List<Integer> moving = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            if (i >= chains.size() || !staysOnItsRoute(draft, chains.get(i), apartFrom(settled, shares.get(i)))) {
                moving.add(i);
            } else {
                settled.addAll(chains.get(i));
            }
        }
        for (int i : moving) {
            List<Circuit> old = i < chains.size() ? chains.get(i) : List.of();
            Demand share = apartFrom(settled, shares.get(i));
            Optional<List<Circuit>> found =
                    Attempts.first(elsewhere(draft, old, share)).map(chain -> offOthersHomes(draft, old, chain, share));
            if (found.isEmpty()) {
                return false;
            }
            draft.replace(old, found.get());
            settled.addAll(found.get());
        }
        if (chains.size() > shares.size()) {
            draft.replace(MoveDraft.flat(chains.subList(shares.size(), chains.size())), List.of());
        }
        return !shares.isEmpty();
    }

    /** What each route is to carry, as a demand of its own. None where squeezed protection must be shared out afresh. */
    private List<Demand> shares(List<List<Circuit>> chains) {
        Demand before = connection.request().demand();
        Demand plain = demand.with(Protection.NONE);
        if (!demand.protection().name().equals("squeezed")) {
            return Collections.nCopies(demand.protection().routes(), plain);
        }
        if (!demand.protection().equals(before.protection())
                || demand.slots().isPresent() != before.slots().isPresent()) {
            return List.of();
        }
        return chains.stream()
                .map(chain -> carried(chain, before) * demand.amount() / before.amount())
                .map(amount -> demand.slots().isPresent()
                        ? plain.sized(demand.gbps(), OptionalInt.of((int) Math.ceil(amount - 1e-9)))
                        : plain.sized(OptionalDouble.of(amount), OptionalInt.empty()))
                .collect(toList());
    }

    private static double carried(List<Circuit> chain, Demand unit) {
        return new ServedDemand(unit, Circuit.lightpaths(chain)).carried(any -> false);
    }

    /** The share, kept off every link that fails together with one of these circuits. */
    private Demand apartFrom(List<Circuit> circuits, Demand share) {
        Network network = snapshot.topology().network();
        int[] fibres = Circuit.hopsOf(circuits).stream()
                .flatMap(hop -> snapshot.topology().fibre(hop).stream())
                .mapToInt(Integer::intValue)
                .toArray();
        double[] costs = new Risks(network, demand.protection().disjoint())
                .avoiding(fibres, network.node(demand.target()), new double[network.fibreCount()]);
        return share.with(share.constraints()
                .avoiding(IntStream.range(0, costs.length)
                        .filter(fibre -> Double.isInfinite(costs[fibre]))
                        .mapToObj(fibre -> network.linkId(Network.linkOf(fibre)))
                        .collect(toList())));
    }

    /** Empty where it is down, drained, or not allowed to the share. */
    private Optional<Route> route(List<Circuit> chain, Demand share) {
        return snapshot.open().route(Circuit.hopsOf(chain), share.direction()).filter(share.constraints()::allow);
    }

    /** As it is, or else grown or shrunk in place, or else on other slots. */
    private boolean staysOnItsRoute(MoveDraft draft, List<Circuit> chain, Demand share) {
        Optional<Route> route = route(chain, share);
        if (route.isEmpty()) {
            return false;
        }
        if (Math.abs(carried(chain, share) - share.amount()) < 1e-6
                && draft.placerWithout(chain).fault(share, chain).isEmpty()) {
            return true;
        }
        List<LinkKey> hops = Circuit.hopsOf(chain);
        Optional<List<Circuit>> found = Attempts.first(Stream.concat(
                startsInPlace(chain.get(0), share, route.get())
                        .flatMap(slot -> attempts(draft).onOwnPorts(chain, Attempts.at(slot, share), hops)),
                attempts(draft).onEitherPorts(chain, share, hops)));
        found.ifPresent(circuits -> draft.replace(chain, circuits));
        return found.isPresent();
    }

    /** Those from which the wider of the old and the new range holds the other, nearest first. */
    private Stream<Integer> startsInPlace(Circuit old, Demand share, Route route) {
        int first = snapshot.band().firstSlot(old.channel());
        return share.signals(route, snapshot.configuration().profile()).stream()
                .map(signal -> first + old.channel().m() - signal.slots())
                .flatMap(last -> IntStream.rangeClosed(Math.max(0, Math.min(first, last)), Math.max(first, last))
                        .boxed())
                .filter(slot -> share.constraints().firstSlot().orElse(slot) == slot)
                .distinct()
                .sorted(comparingInt(slot -> Math.abs(slot - first)));
    }

    /** On any route. As in a restoration, it gets more carriers for the same rate only where it cannot do without. */
    private Stream<Attempts.Attempt> elsewhere(MoveDraft draft, List<Circuit> old, Demand share) {
        boolean isSameSize = demand.amount() == connection.request().demand().amount();
        return Stream.of(
                        isSameSize
                                ? new ServedDemand(share, Circuit.lightpaths(old))
                                        .onItsCarriers(snapshot.configuration().profile())
                                : share,
                        share)
                .distinct()
                .flatMap(held -> attempts(draft).onEitherPorts(old, held, request.hops()));
    }

    /** The same route on other slots, where that spares a home and costs no carrier. */
    private List<Circuit> offOthersHomes(MoveDraft draft, List<Circuit> old, List<Circuit> chain, Demand share) {

        if (othersHomes.stream().noneMatch(home -> chain.stream().anyMatch(home::sharesSlotsWith))) {
            return chain;
        }
        Demand held = new ServedDemand(share, Circuit.lightpaths(chain))
                .onItsCarriers(snapshot.configuration().profile());
        List<LinkKey> hops = Circuit.hopsOf(chain);
        Attempts sparing = attempts(draft).sparing(othersHomes);
        return Attempts.first(
                        new Switchover(old, chain).makesBeforeBreak()
                                ? sparing.onSparePorts(old, held, hops)
                                : sparing.onOwnPorts(old, held, hops))
                .orElse(chain);
    }

    private List<Circuit> placeWhole(MoveDraft draft) throws BlockedException {
        List<Circuit> all = connection.circuits();
        return Attempts.firstOrBlocked(Stream.concat(
                attempts(draft).onSparePorts(all, demand, request.hops()),
                Circuit.chains(all).size() == demand.protection().routes()
                        ? Stream.of(() -> draft.placerWithout(all).reroute(connection, request))
                        : attempts(draft).onOwnPorts(all, demand, request.hops())));
    }

    /** Back to its home's routes, and to the same slots where they are free. It must have a home. */
    public MovePlan revert(List<Connection> all) throws BlockedException {
        MoveDraft draft = draft();
        List<List<Circuit>> home =
                Circuit.chains(connection.placement().home().orElseThrow().circuits());
        List<List<Circuit>> away = Circuit.chains(connection.circuits());
        List<Demand> shares = shares(home);
        List<Integer> missing = new ArrayList<>();
        for (int i = 0; i < home.size(); i++) {
            List<Circuit> wanted = home.get(i);
            Demand share = shares.get(Math.min(i, shares.size() - 1));
            if (!away.removeIf(chain -> Circuit.hopsOf(chain).equals(Circuit.hopsOf(wanted))
                    && carried(chain, share) >= share.amount() - 1e-6)) {
                missing.add(i);
            }
        }
        for (int i : missing) {
            List<Circuit> old = away.isEmpty() ? List.of() : away.remove(0);
            draft.replace(old, goHome(draft, old, home.get(i), shares.get(Math.min(i, shares.size() - 1)), all));
        }
        if (!away.isEmpty()) {
            draft.replace(MoveDraft.flat(away), List.of());
        }
        Optional<String> fault = draft.fault(demand);
        if (fault.isPresent()) {
            throw blocked(BlockReason.NO_ROUTE, "its home route no longer serves it. " + fault.get());
        }
        return draft.plan();
    }

    private List<Circuit> goHome(
            MoveDraft draft, List<Circuit> old, List<Circuit> home, Demand share, List<Connection> all)
            throws BlockedException {
        if (route(home, share).isEmpty()) {
            throw blocked(
                    BlockReason.NO_ROUTE,
                    "a link of its home route "
                            + String.join(
                                    " and ",
                                    Lists.transform(
                                            home,
                                            circuit -> String.join(
                                                    " > ", circuit.lightpath().route())))
                            + " is down or drained.");
        }
        List<LinkKey> hops = Circuit.hopsOf(home);
        Demand asBefore =
                Attempts.at(Math.max(0, snapshot.band().firstSlot(home.get(0).channel())), share);
        Attempts any = attempts(draft);
        Attempts sparing = any.sparing(othersHomes);
        Optional<List<Circuit>> harmless = Attempts.first(Stream.of(
                        any.asBefore(old, home, asBefore),
                        sparing.onSparePorts(old, asBefore, hops),
                        sparing.onSparePorts(old, share, hops),
                        any.onEitherPorts(old, asBefore, hops),
                        sparing.onOwnPorts(old, share, hops))
                .flatMap(some -> some));
        if (harmless.isPresent()) {
            return harmless.get();
        }
        requireNoDetourOn(home, all);
        return Attempts.firstOrBlocked(any.onEitherPorts(old, share, hops));
    }

    /** Where only detours are on its slots, waiting for them costs less than taking the home of a third for good. */
    private void requireNoDetourOn(List<Circuit> home, List<Connection> all) throws BlockedException {
        List<Connection> inTheWay = all.stream()
                .filter(other -> !other.isSameAs(connection)
                        && other.circuits().stream()
                                .anyMatch(circuit -> home.stream().anyMatch(circuit::sharesSlotsWith)))
                .collect(toList());
        if (!inTheWay.isEmpty()
                && inTheWay.stream().allMatch(other -> other.placement().home().isPresent())) {
            throw blocked(
                    BlockReason.NO_SPECTRUM,
                    "its slots there are on the detour of "
                            + Words.listed(Lists.transform(inTheWay, Connection::id), MOST_NAMED)
                            + ". Revert that first.");
        }
    }

    /** One circuit goes to a place that is chosen already. A whole route may take spare ports there. */
    MovePlan shift(Circuit from, Circuit to) {
        MoveDraft draft = draft();
        List<List<Circuit>> chains = Circuit.chains(connection.circuits());
        int index = chains.indexOf(List.of(from));
        Optional<List<Circuit>> spare = index < 0 || !maySparePorts
                ? Optional.empty()
                : Attempts.first(attempts(draft)
                                .onSparePorts(
                                        List.of(from),
                                        Attempts.at(
                                                snapshot.band().firstSlot(to.channel()),
                                                shares(chains).get(index)),
                                        to.hops()))
                        .filter(found ->
                                found.size() == 1 && found.get(0).channel().equals(to.channel()));
        draft.replace(List.of(from), spare.orElse(List.of(to)));
        return draft.plan();
    }
}
