package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.app.inventory.Claim;
import org.flexgrid.pce.app.inventory.Passage;
import org.flexgrid.pce.app.inventory.PortPaths;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.transmission.Profile;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** A lightpath on real ports. The ports and the channel are what counts; names and slot numbers may change. Immutable. */
public final class Circuit implements Claim {
    private final Lightpath lightpath;
    private final List<ConnectPoint> ends;
    private final PortPaths portPaths;
    private final double accessKm;
    private final Map<ConnectPoint, String> modeNotes;
    private final Map<DeviceId, Dialect> dialects;

    Circuit(
            Lightpath lightpath,
            ConnectPoint ingress,
            ConnectPoint egress,
            PortPaths portPaths,
            double accessKm,
            Map<ConnectPoint, String> modeNotes,
            Map<DeviceId, Dialect> dialects) {
        this.dialects = Map.copyOf(dialects);
        this.lightpath = lightpath;
        this.ends = List.of(ingress, egress);
        this.portPaths = portPaths;
        this.accessKm = accessKm;
        this.modeNotes = Map.copyOf(modeNotes);
    }

    /** The lightpath must lie in the snapshot's network. Its quality is worked out again for these ends, and they alone say
     * in which add/drop groups it lies. */
    public static Circuit of(Lightpath lightpath, AddDrop source, AddDrop target, Snapshot snapshot) {
        Route route = lightpath.routeIn(snapshot.topology().network());
        Profile profile = snapshot.configuration().profile();
        double accessKm = source.transceiver().facing(target.transceiver()).accessKm();
        PortPaths portPaths = PortPaths.of(source, route, target, snapshot.topology());
        return new Circuit(
                lightpath
                        .inGroups(GroupChoice.NO_GROUP, GroupChoice.NO_GROUP)
                        .with(lightpath
                                .mode()
                                .flatMap(profile::mode)
                                .flatMap(mode -> profile.quality(mode, lightpath.channel(), route, accessKm)))
                        .describedBy(profile),
                source.port(),
                target.port(),
                portPaths,
                accessKm,
                Map.of(),
                portPaths.passages().stream()
                        .map(Passage::device)
                        .distinct()
                        .filter(device -> snapshot.topology().dialect(device) != Dialect.FLEXGRID)
                        .collect(toMap(device -> device, snapshot.topology()::dialect)));
    }

    public Lightpath lightpath() {
        return lightpath;
    }

    public ConnectPoint ingress() {
        return ends.get(0);
    }

    public ConnectPoint egress() {
        return ends.get(1);
    }

    /** The fibres from ROADM to ROADM, from source to target. */
    public List<LinkKey> hops() {
        return portPaths
                .fibres()
                .subList(0, portPaths.fibres().size() / portPaths.ways().size());
    }

    public boolean isTwoWay() {
        return lightpath.direction() == Direction.BOTH;
    }

    /** Whether its ends and hops say all about its ports. */
    public boolean isPlain() {
        return portPaths.equals(PortPaths.plain(ingress(), hops(), egress(), isTwoWay()));
    }

    /** The fibre between its transponders and their ROADMs. */
    public double accessKm() {
        return accessKm;
    }

    @Override
    public List<ConnectPoint> addDropPorts() {
        return ends;
    }

    @Override
    public PortPaths portPaths() {
        return portPaths;
    }

    @Override
    public Channel channel() {
        return lightpath.channel();
    }

    /** As it was when the circuit was chosen: rules in another form would replace those that carry its light. */
    @Override
    public Dialect dialect(DeviceId device) {
        return dialects.getOrDefault(device, Dialect.FLEXGRID);
    }

    /** Of the devices that do not get ONOS's own form. */
    Map<DeviceId, Dialect> dialects() {
        return dialects;
    }

    /** With the rules that ONOS's own compiler writes, whatever the drivers. */
    public Circuit inStockForm() {
        return new Circuit(lightpath, ingress(), egress(), portPaths, accessKm, modeNotes, Map.of());
    }

    /** A ROADM that has not connected since a restart goes by the name that it had. */
    public String nameOf(DeviceId device, OpticalTopology topology) {
        List<LinkKey> hops = hops();
        return IntStream.rangeClosed(0, hops.size())
                .filter(i -> (i < hops.size()
                                ? hops.get(i).src()
                                : hops.get(i - 1).dst())
                        .deviceId()
                        .equals(device))
                .filter(i -> !topology.isRoadm(device))
                .mapToObj(lightpath.route()::get)
                .findFirst()
                .orElseGet(() -> topology.name(device));
    }

    public List<DeviceId> devices() {
        return portPaths.ports().stream().map(ConnectPoint::deviceId).distinct().collect(toList());
    }

    /** A sentence, after a space, where the new circuits need more transceivers than the old; else empty text. */
    static String moreCarriers(List<Circuit> before, List<Circuit> after) {
        Function<List<Circuit>, OptionalInt> most = some -> some.stream()
                .flatMapToInt(circuit -> circuit.lightpath.carriers().stream())
                .max();
        OptionalInt had = most.apply(before);
        int has = most.apply(after).orElse(0);
        // The first release stored no count.
        return has <= had.orElse(1)
                ? ""
                : " It now has " + has + " carriers"
                        + (had.isPresent()
                                ? " in place of " + had.getAsInt() + ": no route with room needs so few."
                                : ".");
    }

    /** Those of its ends that are not on its ROADMs. */
    public List<ConnectPoint> transponderPorts() {
        List<DeviceId> roadms = List.of(
                hops().get(0).src().deviceId(),
                hops().get(hops().size() - 1).dst().deviceId());
        return ends.stream().filter(port -> !roadms.contains(port.deviceId())).collect(toList());
    }

    /** For each transponder port that has been seen to: empty text where its mode was set, and else why not. */
    public Map<ConnectPoint, String> modeNotes() {
        return modeNotes;
    }

    Circuit noting(Map<ConnectPoint, String> notes) {
        return new Circuit(lightpath, ingress(), egress(), portPaths, accessKm, notes, dialects);
    }

    public boolean sharesSlotsWith(Circuit other) {
        return channel().isWithin(0, other.channel()) && !Collections.disjoint(litFibres(), other.litFibres());
    }

    public boolean fitsBeside(Usage others, Snapshot snapshot) {
        return snapshot.leavesRoomFor(this, hops(), lightpath.direction(), others);
    }

    /** Whether no device would notice a change from this one to the other. */
    public boolean isSameLight(Circuit other) {
        return equals(other)
                && dialects.equals(other.dialects)
                && lightpath.mode().equals(other.lightpath.mode())
                && lightpath.carriers().orElse(1) == other.lightpath.carriers().orElse(1);
    }

    /** With the notes of any of these that is the same light, so that its transponders are left alone. */
    public Circuit following(List<Circuit> before) {
        return before.stream()
                .filter(this::isSameLight)
                .findFirst()
                .map(same -> noting(same.modeNotes))
                .orElse(this);
    }

    /** Each route of a connection, as the circuits that regenerators join. */
    public static List<List<Circuit>> chains(List<Circuit> circuits) {
        List<Lightpath> lightpaths = lightpaths(circuits);
        return ServedDemand.chains(lightpaths).stream()
                .map(chain -> chain.stream()
                        .map(lightpath -> circuits.get(lightpaths.indexOf(lightpath)))
                        .collect(toList()))
                .collect(toList());
    }

    public static List<Lightpath> lightpaths(List<Circuit> circuits) {
        return circuits.stream().map(Circuit::lightpath).collect(toList());
    }

    public static List<LinkKey> hopsOf(List<Circuit> chain) {
        return chain.stream().flatMap(circuit -> circuit.hops().stream()).collect(toList());
    }

    /** Another lightpath between the same add/drop ports, which the snapshot must have. */
    public Circuit carrying(Lightpath other, Snapshot snapshot) {
        return of(
                other,
                snapshot.topology().addDrop(ingress()).orElseThrow(),
                snapshot.topology().addDrop(egress()).orElseThrow(),
                snapshot);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Circuit
                && channel().equals(((Circuit) other).channel())
                && portPaths.equals(((Circuit) other).portPaths);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ends, channel());
    }

    @Override
    public String toString() {
        return String.join(" > ", lightpath.route()) + " at " + channel();
    }
}
