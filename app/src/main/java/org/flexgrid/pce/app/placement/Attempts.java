package org.flexgrid.pce.app.placement;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.plan.BlockedException;
import org.onosproject.net.LinkKey;

/** The ways to place one route of a {@link MoveDraft}: on spare ports beside its old light, or on its own ports in place of it. */
final class Attempts {
    private final MoveDraft draft;
    private final Request request;
    private final boolean maySparePorts;
    private final List<Circuit> spared;

    /** One way. Nothing is worked out until it is tried. */
    interface Attempt {
        List<Circuit> place() throws BlockedException;
    }

    Attempts(MoveDraft draft, Request request, boolean maySparePorts, List<Circuit> spared) {
        this.draft = draft;
        this.request = request;
        this.maySparePorts = maySparePorts;
        this.spared = spared;
    }

    /** The same ways, which also leave the slots and ports of these circuits free. */
    Attempts sparing(List<Circuit> circuits) {
        return new Attempts(draft, request, maySparePorts, circuits);
    }

    /** With no hops, any route will do. */
    Stream<Attempt> onEitherPorts(List<Circuit> old, Demand share, List<LinkKey> hops) {
        return Stream.concat(onSparePorts(old, share, hops), onOwnPorts(old, share, hops));
    }

    /** A route that replaces none needs new ports in any case. */
    Stream<Attempt> onSparePorts(List<Circuit> old, Demand share, List<LinkKey> hops) {
        return beside(old, request.part(share, Optional.empty(), Optional.empty(), hops));
    }

    /** As {@link #onSparePorts}, on the ports and the route that these circuits had. */
    Stream<Attempt> asBefore(List<Circuit> old, List<Circuit> former, Demand share) {
        return beside(old, between(former, share, Circuit.hopsOf(former)));
    }

    private Stream<Attempt> beside(List<Circuit> old, Request part) {
        return maySparePorts || old.isEmpty()
                ? Stream.of(() -> draft.placerSparing(spared, List.of()).place(part))
                : Stream.empty();
    }

    /** Between the ports of the first of the old routes. */
    Stream<Attempt> onOwnPorts(List<Circuit> old, Demand share, List<LinkKey> hops) {
        return old.isEmpty()
                ? Stream.empty()
                : Stream.of(() -> draft.placerSparing(spared, old)
                        .place(between(Circuit.chains(old).get(0), share, hops)));
    }

    private Request between(List<Circuit> chain, Demand share, List<LinkKey> hops) {
        return request.part(
                share,
                Optional.of(chain.get(0).ingress()),
                Optional.of(Iterables.getLast(chain).egress()),
                hops);
    }

    /** The share, held to this first slot unless it has one of its own. */
    static Demand at(int slot, Demand share) {
        return share.with(share.constraints()
                .at(OptionalInt.of(share.constraints().firstSlot().orElse(slot))));
    }

    static Optional<List<Circuit>> first(Stream<Attempt> attempts) {
        for (Attempt attempt : attempts.collect(toList())) {
            try {
                return Optional.of(attempt.place());
            } catch (BlockedException e) {
                // The next may find a place.
            }
        }
        return Optional.empty();
    }

    /** There must be at least one. The last has the most freedom, so its reason is the one to tell. */
    static List<Circuit> firstOrBlocked(Stream<Attempt> attempts) throws BlockedException {
        List<Attempt> all = attempts.collect(toList());
        Optional<List<Circuit>> found = first(all.stream().limit(all.size() - 1L));
        return found.isPresent() ? found.get() : Iterables.getLast(all).place();
    }
}
