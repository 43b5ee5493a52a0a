package org.flexgrid.pce.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Quality;
import org.flexgrid.pce.transmission.Signal;

/** A route, a mode and a slot range, as a plan states them. {@link PlanChecker} says whether they are right. */
public final class Lightpath {
    /** In standard single-mode fibre, whose group index is 1.468. */
    private static final double KM_PER_MS = 299.792458 / 1.468;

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
    private final Optional<Quality> quality;
    private final OptionalInt carriers;
    private final Optional<String> band;
    private final int sourceGroup;
    private final int targetGroup;

    private Lightpath(Builder builder) {
        carriers = builder.carriers;
        band = builder.band;
        quality = builder.quality;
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
        sourceGroup = builder.sourceGroup;
        targetGroup = builder.targetGroup;
    }

    public static Builder builder(String demand, int firstSlot, int slots, Channel channel) {
        return new Builder(demand, firstSlot, slots, channel);
    }

    public static Lightpath of(Demand demand, Route route, Signal signal, int firstSlot, Profile profile) {
        Channel channel = profile.band().channel(firstSlot, signal.slots());
        return builder(demand.id(), firstSlot, signal.slots(), channel)
                .route(route)
                .carrying(signal.mode().map(Mode::name), demand.gbps())
                .quality(signal.mode()
                        .flatMap(mode -> profile.quality(
                                mode,
                                channel,
                                route,
                                demand.constraints().ends(route).accessKm())))
                .build()
                .describedBy(profile);
    }

    /** With the carriers and the band that the profile gives it, where it states none. */
    public Lightpath describedBy(Profile profile) {
        OptionalInt counted = mode.flatMap(profile::mode).filter(own -> gbps.isPresent()).stream()
                .mapToInt(own -> own.carriersFor(gbps.getAsDouble()))
                .findFirst();
        return copy(firstSlot, slots, channel)
                .equipped(
                        carriers.isPresent() ? carriers : counted,
                        band.or(() -> profile.bandOf(channel).map(AmplifiedBand::name)))
                .build();
    }

    /** The time that light takes through so much fibre. */
    public static double latencyMs(double km) {
        return km / KM_PER_MS;
    }

    private Builder copy(int first, int width, Channel other) {
        return builder(demand, first, width, other)
                .route(route, links, direction, lengthKm)
                .carrying(mode, gbps)
                .quality(quality)
                .equipped(carriers, band)
                .groups(sourceGroup, targetGroup);
    }

    /** The same frequencies, with the slots counted in this band. */
    public Lightpath countedIn(Band all) {
        return copy(all.firstSlot(channel), channel.m(), channel).build();
    }

    /** The same signal, from another slot on. */
    public Lightpath at(int first, Band all) {
        return copy(first, slots, all.channel(first, slots)).build();
    }

    /** The same signal on the same route, as another network has it. */
    public Lightpath on(Route same) {
        return copy(firstSlot, slots, channel).route(same).build();
    }

    public Lightpath with(Optional<Quality> other) {
        return copy(firstSlot, slots, channel).quality(other).build();
    }

    /** The same signal, on ports of these add/drop groups. */
    public Lightpath inGroups(int atSource, int atTarget) {
        return copy(firstSlot, slots, channel).groups(atSource, atTarget).build();
    }

    /** The number of the add/drop group in which it starts, or {@link GroupChoice#NO_GROUP}. */
    public int sourceGroup() {
        return sourceGroup;
    }

    public int targetGroup() {
        return targetGroup;
    }

    /** The transceivers at each of its ends; empty where it has no mode. */
    public OptionalInt carriers() {
        return carriers;
    }

    /** The letter of its band. */
    public Optional<String> band() {
        return band;
    }

    /** Empty unless the noise model chose its mode. */
    public Optional<Quality> quality() {
        return quality;
    }

    /** The whole km of reach that its mode has left; empty where noise decides, or it has no mode of the profile. */
    public OptionalDouble spareKm(Network network, Profile profile, double accessKm) {
        return mode.flatMap(profile::mode).stream()
                .flatMapToDouble(own -> longestKm(network).stream()
                        .flatMap(km ->
                                profile.bands().get(0).model().spareKm(own, km + accessKm, route.size() - 1).stream()))
                .map(km -> Math.max(0, Math.floor(km + 1e-9)))
                .findFirst();
    }

    /** While a link of its route is down, only the length that it states is known. */
    private OptionalDouble longestKm(Network network) {
        try {
            return OptionalDouble.of(routeIn(network).longestKm());
        } catch (InputException e) {
            return lengthKm;
        }
    }

    /** This lightpath's route in a network; see {@link Route#through}. */
    public Route routeIn(Network network) {
        return Route.through(network, route, links, direction);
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

        private Optional<Quality> quality = Optional.empty();
        private OptionalInt carriers = OptionalInt.empty();
        private Optional<String> band = Optional.empty();
        private int sourceGroup = GroupChoice.NO_GROUP;
        private int targetGroup = GroupChoice.NO_GROUP;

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

        public Builder quality(Optional<Quality> known) {
            quality = known;
            return this;
        }

        public Builder equipped(OptionalInt count, Optional<String> letter) {
            carriers = count;
            band = letter;
            return this;
        }

        public Builder groups(int atSource, int atTarget) {
            sourceGroup = atSource;
            targetGroup = atTarget;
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
