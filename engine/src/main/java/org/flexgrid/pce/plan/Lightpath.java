package org.flexgrid.pce.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Signal;

/** A route, a mode and a slot range, as a plan states them. {@link PlanChecker} says whether they are right. */
public final class Lightpath {
    private final String demand;
    private final List<String> route;
    private final List<String> links;
    private final Direction direction;
    private final int firstSlot;
    private final int slots;
    private final Channel channel;
    private final Optional<String> mode;
    private final OptionalDouble gbps;
    private final OptionalDouble lengthKm;

    private Lightpath(Builder builder) {
        demand = builder.demand;
        route = builder.route;
        links = builder.links;
        direction = builder.direction;
        firstSlot = builder.firstSlot;
        slots = builder.slots;
        channel = builder.channel;
        mode = builder.mode;
        gbps = builder.gbps;
        lengthKm = builder.lengthKm;
    }

    public static Builder builder(String demand, int firstSlot, int slots, Channel channel) {
        return new Builder(demand, firstSlot, slots, channel);
    }

    public static Lightpath of(Demand demand, Route route, Signal signal, int firstSlot, Band band) {
        return builder(demand.id(), firstSlot, signal.slots(), band.channel(firstSlot, signal.slots()))
                .route(route)
                .carrying(signal.mode().map(Mode::name), demand.gbps())
                .build();
    }

    /** The same frequencies, with the slots counted in this band. */
    public Lightpath countedIn(Band band) {
        return builder(demand, band.firstSlot(channel), channel.m(), channel)
                .route(route, links, direction, lengthKm)
                .carrying(mode, gbps)
                .build();
    }

    /** The same signal, from another slot on. */
    public Lightpath at(int first, Band band) {
        return builder(demand, first, slots, band.channel(first, slots))
                .route(route, links, direction, lengthKm)
                .carrying(mode, gbps)
                .build();
    }

    /** The same signal on this route. */
    public Lightpath on(Route other) {
        return builder(demand, firstSlot, slots, channel)
                .route(other)
                .carrying(mode, gbps)
                .build();
    }

    /** This lightpath's route in a network; see {@link Route#through}. */
    public Route routeIn(Network network) {
        return Route.through(network, route, links, direction);
    }

    /** Whether its ends and direction are those that the demand asks for, and its size too unless it is only a share. */
    public boolean serves(Demand asked) {
        boolean sameSize = asked.slots().isPresent()
                ? asked.slots().getAsInt() == slots
                : asked.gbps().equals(gbps);
        return (sameSize || asked.isProtected())
                && asked.direction() == direction
                && asked.source().equals(source())
                && asked.target().equals(target());
    }

    /** The id of the demand that it serves. */
    public String demand() {
        return demand;
    }

    /** The names of its nodes, from source to target. */
    public List<String> route() {
        return route;
    }

    public String source() {
        return route.get(0);
    }

    public String target() {
        return route.get(route.size() - 1);
    }

    /** The ids of its links; empty where a plan from elsewhere leaves them out. */
    public List<String> links() {
        return links;
    }

    public Direction direction() {
        return direction;
    }

    public int firstSlot() {
        return firstSlot;
    }

    public int slots() {
        return slots;
    }

    public Channel channel() {
        return channel;
    }

    public Optional<String> mode() {
        return mode;
    }

    public OptionalDouble gbps() {
        return gbps;
    }

    /** From source to target; empty where a plan from elsewhere leaves it out. */
    public OptionalDouble lengthKm() {
        return lengthKm;
    }

    /** Collects a lightpath's parts. The route is required. */
    public static final class Builder {
        private final String demand;
        private final int firstSlot;
        private final int slots;
        private final Channel channel;
        private List<String> route = List.of();
        private List<String> links = List.of();
        private Direction direction = Direction.BOTH;
        private Optional<String> mode = Optional.empty();
        private OptionalDouble gbps = OptionalDouble.empty();
        private OptionalDouble lengthKm = OptionalDouble.empty();

        private Builder(String demand, int firstSlot, int slots, Channel channel) {
            this.demand = demand;
            this.firstSlot = firstSlot;
            this.slots = slots;
            this.channel = channel;
        }

        public Builder route(Route found) {
            return route(found.nodeNames(), found.linkIds(), found.direction(), OptionalDouble.of(found.lengthKm()));
        }

        public Builder route(List<String> nodes, List<String> linkIds, Direction ways, OptionalDouble km) {
            route = List.copyOf(nodes);
            links = List.copyOf(linkIds);
            direction = ways;
            lengthKm = km;
            return this;
        }

        public Builder carrying(Optional<String> modeName, OptionalDouble rateGbps) {
            mode = modeName;
            gbps = rateGbps;
            return this;
        }

        public Lightpath build() {
            if (route.size() < 2) {
                throw new InputException("a route needs at least two nodes.");
            }
            return new Lightpath(this);
        }
    }
}
