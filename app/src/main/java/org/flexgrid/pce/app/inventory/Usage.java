package org.flexgrid.pce.app.inventory;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** The channels and add/drop ports that some claims take. Immutable; a change copies only the fibres and devices it touches. */
public final class Usage {
    public static final Usage NONE = new Usage(Map.of(), Map.of());

    /** With repeats, since a connection that moves may claim a port or a slot twice. */
    private final Map<LinkKey, Channels> channels;

    private final Map<DeviceId, Ports> ports;

    /** Those of one device. Each placement asks about every port of the network, so the numbers are kept flat and in order. */
    private static final class Ports {
        static final Ports NONE = new Ports(List.of());

        final List<PortUse> all;
        final long[] numbers;
        final List<PortUse> sources;

        Ports(List<PortUse> all) {
            this.all = all;
            this.numbers = all.stream().mapToLong(use -> use.port).sorted().toArray();
            this.sources = all.stream()
                    .filter(use -> !use.litFibres.isEmpty())
                    .sorted(comparingLong(use -> use.port))
                    .collect(toList());
        }
    }

    /** Those of one fibre. */
    private static final class Channels {
        final List<Channel> all;
        private volatile Map.@Nullable Entry<Band, BitSet> lastSlots;

        Channels(List<Channel> all) {
            this.all = all;
        }

        BitSet slots(Band band) {
            Map.Entry<Band, BitSet> known = lastSlots;
            if (known == null || !known.getKey().equals(band)) {
                BitSet slots = new BitSet();
                all.forEach(channel -> slots.or(band.touchedSlots(channel)));
                known = Map.entry(band, slots);
                lastSlots = known;
            }
            return known.getValue();
        }
    }

    private Usage(Map<LinkKey, Channels> channels, Map<DeviceId, Ports> ports) {
        this.channels = channels;
        this.ports = ports;
    }

    public Usage with(Collection<? extends Claim> claims) {
        return changed(claims, 1);
    }

    /** The claims must be among those that it has. */
    public Usage without(Collection<? extends Claim> claims) {
        return changed(claims, -1);
    }

    private Usage changed(Collection<? extends Claim> claims, int by) {
        if (claims.isEmpty()) {
            return this;
        }
        Map<LinkKey, List<Channel>> onFibres = new HashMap<>();
        Map<DeviceId, List<PortUse>> onDevices = new HashMap<>();
        for (Claim claim : claims) {
            claim.litFibres()
                    .forEach(fibre -> count(
                            onFibres.computeIfAbsent(fibre, key -> new ArrayList<>(channelsOn(key))),
                            claim.channel(),
                            by));
            claim.addDropPorts()
                    .forEach(port -> count(
                            onDevices.computeIfAbsent(port.deviceId(), key -> new ArrayList<>(portsOf(key))),
                            new PortUse(claim, port),
                            by));
        }
        Usage next = new Usage(new HashMap<>(channels), new HashMap<>(ports));
        onFibres.forEach(
                (fibre, all) -> next.channels.compute(fibre, (key, old) -> all.isEmpty() ? null : new Channels(all)));
        onDevices.forEach(
                (device, all) -> next.ports.compute(device, (key, old) -> all.isEmpty() ? null : new Ports(all)));
        return next;
    }

    private static <T> void count(List<T> all, T item, int by) {
        if (by > 0) {
            all.add(item);
        } else {
            all.remove(item);
        }
    }

    private Collection<Channel> channelsOn(LinkKey fibre) {
        Channels on = channels.get(fibre);
        return on == null ? List.of() : on.all;
    }

    private List<PortUse> portsOf(DeviceId device) {
        return ports.getOrDefault(device, Ports.NONE).all;
    }

    /** Those with at least one channel. */
    public Set<LinkKey> fibres() {
        return Collections.unmodifiableSet(channels.keySet());
    }

    /** For one of its {@link #fibres}. The caller must not change it. */
    BitSet slots(LinkKey fibre, Band band) {
        return requireNonNull(channels.get(fibre)).slots(band);
    }

    /** One for each claim, in an order that all controllers agree on. */
    List<PortUse> sources() {
        return ports.entrySet().stream()
                .sorted(comparing(entry -> entry.getKey().toString()))
                .flatMap(entry -> entry.getValue().sources.stream())
                .collect(toList());
    }

    public boolean takes(ConnectPoint port) {
        return Arrays.binarySearch(
                        ports.getOrDefault(port.deviceId(), Ports.NONE).numbers,
                        port.port().toLong())
                >= 0;
    }

    /** Several where a connection moves. */
    Stream<PortUse> usesOf(ConnectPoint port) {
        return takes(port)
                ? portsOf(port.deviceId()).stream()
                        .filter(use -> use.port == port.port().toLong())
                : Stream.empty();
    }

    /** Whether the claim has its ports to itself, and its channel with so many slots to spare on each side. */
    public boolean leavesRoomFor(Claim claim, int guardSlots) {
        Channel own = claim.channel();
        return claim.addDropPorts().stream().noneMatch(this::takes)
                && claim.litFibres().stream()
                        .flatMap(fibre -> channelsOn(fibre).stream())
                        .noneMatch(other -> own.isWithin(guardSlots, other));
    }
}
