package org.flexgrid.pce.demand;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;
import org.jspecify.annotations.Nullable;

/** What is asked for: a rate or a fixed width between two nodes. Immutable. */
public final class Demand {
    private final String id;
    private final String source;
    private final String target;
    private final OptionalDouble gbps;
    private final OptionalInt slots;
    private final Direction direction;
    private final Protection protection;
    private final Constraints constraints;
    private final boolean pinned;
    private final int priority;

    /** With no protection and no constraints. */
    public Demand(
            String id, String source, String target, OptionalDouble gbps, OptionalInt slots, Direction direction) {
        if (source.equals(target)) {
            throw new InputException("source and target are both " + Words.quote(source) + "; they must differ.");
        }
        if (gbps.isEmpty() && slots.isEmpty()) {
            throw new InputException("the demand needs a rate in \"gbps\" or a width in \"slots\".");
        }
        if (!(gbps.orElse(1) > 0 && Double.isFinite(gbps.orElse(1))) || slots.orElse(1) < 1) {
            throw new InputException("the demand's rate and width must be above 0.");
        }
        this.id = id;
        this.source = source;
        this.target = target;
        this.gbps = gbps;
        this.slots = slots;
        this.direction = direction;
        this.protection = Protection.NONE;
        this.constraints = Constraints.NONE;
        this.pinned = false;
        this.priority = 0;
    }

    private Demand(Demand plain, Protection protection, Constraints constraints, boolean pinned, int priority) {
        this.id = plain.id;
        this.source = plain.source;
        this.target = plain.target;
        this.gbps = plain.gbps;
        this.slots = plain.slots;
        this.direction = plain.direction;
        this.protection = protection;
        this.constraints = constraints;
        this.pinned = pinned;
        this.priority = priority;
    }

    /** A two-way demand for a rate. */
    public static Demand ofRate(String id, String source, String target, double gbps) {
        return new Demand(id, source, target, OptionalDouble.of(gbps), OptionalInt.empty(), Direction.BOTH);
    }

    public Demand with(Protection other) {
        return new Demand(this, other, constraints, pinned, priority);
    }

    public Demand with(Constraints other) {
        return new Demand(this, protection, other, pinned, priority);
    }

    public Demand withId(String other) {
        return new Demand(
                new Demand(other, source, target, gbps, slots, direction), protection, constraints, pinned, priority);
    }

    public Demand between(String from, String to) {
        return new Demand(new Demand(id, from, to, gbps, slots, direction), protection, constraints, pinned, priority);
    }

    public Demand withPinned(boolean stays) {
        return new Demand(this, protection, constraints, stays, priority);
    }

    public Demand withPriority(int other) {
        return new Demand(this, protection, constraints, pinned, other);
    }

    /** The same demand for another rate or width. */
    public Demand sized(OptionalDouble rateGbps, OptionalInt width) {
        return new Demand(
                new Demand(id, source, target, rateGbps, width, direction), protection, constraints, pinned, priority);
    }

    public String id() {
        return id;
    }

    public String source() {
        return source;
    }

    public String target() {
        return target;
    }

    /** The rate. Where {@link #slots} is given too, only the demand's worth. */
    public OptionalDouble gbps() {
        return gbps;
    }

    /** A fixed width on any route, with no mode and no padding. */
    public OptionalInt slots() {
        return slots;
    }

    /** What its lightpaths must carry: its fixed width, or else its rate. */
    public double amount() {
        return slots.isPresent() ? slots.getAsInt() : gbps.orElseThrow();
    }

    public Direction direction() {
        return direction;
    }

    public Protection protection() {
        return protection;
    }

    public boolean isProtected() {
        return !protection.equals(Protection.NONE);
    }

    public Constraints constraints() {
        return constraints;
    }

    /** Whether it is moved only by an order that names it. */
    public boolean isPinned() {
        return pinned;
    }

    /** Restoration takes the higher ones first. */
    public int priority() {
        return priority;
    }

    /** Whether lightpaths that serve the other serve this one too, whatever the network. */
    public boolean asksNoMoreThan(Demand other) {
        return List.of(source, target, slots, amount(), direction, protection)
                        .equals(List.of(
                                other.source,
                                other.target,
                                other.slots,
                                other.amount(),
                                other.direction,
                                other.protection))
                && constraints.areNoStricterThan(other.constraints);
    }

    /** What one lightpath for the whole demand would send along the route, in each band in which a mode reaches. It may not fit. */
    public List<Signal> signals(Route route, Profile profile) {
        return new SignalChoice(this, route, profile).inEachBand();
    }

    /** The first of its {@link #signals} that fits, or else the first. */
    public Optional<Signal> signal(Route route, Profile profile) {
        List<Signal> all = signals(route, profile);
        return all.stream()
                .filter(signal -> signal.fits(profile.band()))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    /** Where a lightpath of this mode and width may start in the band, on all of a route or on a segment. */
    public Starts starts(Route route, Profile profile, AmplifiedBand band, Optional<Mode> mode, int width) {
        return new SignalChoice(this, route, profile).starts(band, mode, width);
    }

    /**
     * The add/drop groups in which one of its lightpaths may start or end at this node, which is one of its own ends or else the site
     * of a regenerator.
     */
    public GroupChoice groups(Network network, int number, boolean starts) {
        Node node = network.nodes().get(number);
        Optional<GroupLimit> limit = constraints.groupLimit(node.name());
        List<Integer> held = limit.map(GroupLimit::held).orElse(List.of());
        boolean adds = starts || direction == Direction.BOTH;
        boolean drops = !starts || direction == Direction.BOTH;
        if (node.addDropGroups().isEmpty() || !node.name().equals(starts ? source : target)) {
            int side =
                    node.addDropGroups().isEmpty() || held.isEmpty() ? GroupChoice.NO_GROUP : held.get(starts ? 1 : 0);
            return new GroupChoice(number, List.of(side), List.of(), adds, drops);
        }
        List<Integer> free = IntStream.rangeClosed(0, node.addDropGroups().size())
                .filter(group -> node.portsInGroup(group) > 0
                        && limit.map(own -> own.allows(group)).orElse(true))
                .boxed()
                .collect(toList());
        return new GroupChoice(number, held, free, adds, drops);
    }

    private List<Object> fields() {
        return List.of(id, source, target, gbps, slots, direction, protection, constraints, pinned, priority);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Demand && fields().equals(((Demand) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        String size =
                slots.isPresent() ? Words.count(slots.getAsInt(), "slot") : Words.number(gbps.orElseThrow()) + " Gb/s";
        return source + " to " + target + ", " + size + (direction == Direction.ONE_WAY ? ", one-way" : "");
    }
}
