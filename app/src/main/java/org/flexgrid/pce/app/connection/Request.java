package org.flexgrid.pce.app.connection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.topology.Directory;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;
import org.onosproject.net.OchSignal;

/** A demand, with whatever its maker has fixed. Immutable. */
public final class Request {
    private final Demand demand;
    private final Optional<ConnectPoint> ingress;
    private final Optional<ConnectPoint> egress;
    private final List<DeviceId> transponders;
    private final List<LinkKey> hops;
    private final Optional<Channel> channel;
    private final Optional<ChannelSpacing> spacing;
    private final Labels labels;
    private final boolean isRevertive;
    private final Optional<Origin> origin;

    public Request(
            Demand demand,
            Optional<ConnectPoint> ingress,
            Optional<ConnectPoint> egress,
            List<LinkKey> hops,
            Optional<Channel> channel) {
        this(demand, ingress, egress, hops, channel, List.of(), Optional.empty());
    }

    Request(
            Demand demand,
            Optional<ConnectPoint> ingress,
            Optional<ConnectPoint> egress,
            List<LinkKey> hops,
            Optional<Channel> channel,
            List<DeviceId> transponders,
            Optional<ChannelSpacing> spacing) {
        this.spacing = spacing;
        this.transponders = transponders;
        this.demand = demand;
        this.ingress = ingress;
        this.egress = egress;
        this.hops = List.copyOf(hops);
        this.channel = channel;
        this.labels = Labels.NONE;
        this.isRevertive = false;
        this.origin = Optional.empty();
    }

    private Request(Request base, Demand demand, Labels labels, boolean isRevertive, Optional<Origin> origin) {
        this.spacing = base.spacing;
        this.transponders = base.transponders;
        this.ingress = base.ingress;
        this.egress = base.egress;
        this.hops = base.hops;
        this.channel = base.channel;
        this.origin = origin;
        this.demand = demand;
        this.labels = labels;
        this.isRevertive = isRevertive;
    }

    /** With the add/drop ports or transponders that the user named as its source and target, if any. */
    public static Request of(Demand demand, String source, String target, OpticalTopology topology) {
        if (!isAddressable(demand.id())) {
            throw new InputException("the id " + Words.quote(demand.id())
                    + " cannot be part of a web address, so its connection could not be fetched again.");
        }
        Directory names = topology.directory();
        return new Request(
                demand,
                names.port(source),
                names.port(target),
                List.of(),
                Optional.empty(),
                Stream.of(source, target)
                        .flatMap(typed -> names.transponder(typed).stream())
                        .collect(toList()),
                Optional.empty());
    }

    /** Clients drop the segments "." and ".." from a path, and half a surrogate pair has no encoding. */
    public static boolean isAddressable(String id) {
        return !id.equals(".") && !id.equals("..") && UTF_8.newEncoder().canEncode(id);
    }

    public Request withId(String id) {
        return with(demand.withId(id));
    }

    public Request with(Demand other) {
        return new Request(this, other, labels, isRevertive, origin);
    }

    public Request with(Labels other, boolean reverts) {
        return new Request(this, demand, other, reverts, origin);
    }

    public Request with(Optional<Origin> other) {
        return new Request(this, demand, labels, isRevertive, other);
    }

    /** Empty where it came by REST, the shell or an intent. */
    public Optional<Origin> origin() {
        return origin;
    }

    /** For a part of it, between these ports and along these fibres. What is empty is left open. */
    public Request part(Demand share, Optional<ConnectPoint> from, Optional<ConnectPoint> to, List<LinkKey> along) {
        return new Request(share, from, to, along, channel, transponders, spacing);
    }

    public Labels labels() {
        return labels;
    }

    /** Whether it goes back to its home route by itself. */
    public boolean isRevertive() {
        return isRevertive;
    }

    /** With its signal stated as DWDM, on the fixed grid of this spacing. */
    public Request statedOn(ChannelSpacing grid) {
        return new Request(demand, ingress, egress, hops, channel, transponders, Optional.of(grid))
                .with(labels, isRevertive)
                .with(origin);
    }

    /** Present where its signal is stated as DWDM. */
    public Optional<ChannelSpacing> spacing() {
        return spacing;
    }

    /** The channels among which we may choose. */
    public ChannelGrid grid() {
        return spacing.filter(any -> channel.isEmpty())
                .map(fixed -> ChannelGrid.fixed(List.of(fixed.frequency().asGHz())))
                .orElse(ChannelGrid.FLEXIBLE);
    }

    /** One of its channels, stated as its maker did. */
    public OchSignal signal(Channel lit) {
        return spacing.map(fixed -> Signals.of(lit, fixed)).orElseGet(() -> Signals.of(lit));
    }

    public Demand demand() {
        return demand;
    }

    /** Those that it names as a whole: it ends on any of their ports. */
    public List<DeviceId> transponders() {
        return transponders;
    }

    public Optional<ConnectPoint> ingress() {
        return ingress;
    }

    public Optional<ConnectPoint> egress() {
        return egress;
    }

    public List<ConnectPoint> fixedPorts() {
        return Stream.concat(ingress.stream(), egress.stream()).collect(toList());
    }

    /** Empty where the route is ours to choose. */
    public List<LinkKey> hops() {
        return hops;
    }

    public Optional<Channel> channel() {
        return channel;
    }

    private List<Object> fields() {
        return List.of(demand, ingress, egress, hops, channel, transponders, spacing, labels, isRevertive, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Request && fields().equals(((Request) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }
}
