package org.flexgrid.pce.app.inventory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** The channels and add/drop ports that some claims take. Immutable; a change copies only the fibres and devices it touches. */
public final class Usage {
    public static final Usage NONE = new Usage(Map.of(), Map.of());

    /** Counted, since a connection that moves may claim a port or a slot twice. */
    private final Map<LinkKey, Channels> channels;

    private final Map<DeviceId, Multiset<ConnectPoint>> ports;

    /** Those of one fibre. */
    private static final class Channels {
        final Multiset<Channel> all;
        private volatile Map.@Nullable Entry<Band, BitSet> lastSlots;

        Channels(Multiset<Channel> all) {
            this.all = all;
        }

        BitSet slots(Band band) {
            Map.Entry<Band, BitSet> known = lastSlots;
            if (known == null || !known.getKey().equals(band)) {
                BitSet slots = new BitSet();
                all.elementSet().forEach(channel -> slots.or(band.touchedSlots(channel)));
                known = Map.entry(band, slots);
                lastSlots = known;
            }
            return known.getValue();
        }
    }

    private Usage(Map<LinkKey, Channels> channels, Map<DeviceId, Multiset<ConnectPoint>> ports) {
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
        Map<LinkKey, Multiset<Channel>> onFibres = new HashMap<>();
        Map<DeviceId, Multiset<ConnectPoint>> onDevices = new HashMap<>();
        for (Claim claim : claims) {
            claim.litFibres()
                    .forEach(fibre -> count(
                            onFibres.computeIfAbsent(fibre, key -> HashMultiset.create(channelsOn(key))),
                            claim.channel(),
                            by));
            claim.addDropPorts()
                    .forEach(port -> count(
                            onDevices.computeIfAbsent(port.deviceId(), key -> HashMultiset.create(portsOf(key))),
                            port,
                            by));
        }
        Usage next = new Usage(new HashMap<>(channels), new HashMap<>(ports));
        onFibres.forEach(
                (fibre, all) -> next.channels.compute(fibre, (key, old) -> all.isEmpty() ? null : new Channels(all)));
        onDevices.forEach((device, all) -> next.ports.compute(device, (key, old) -> all.isEmpty() ? null : all));
        return next;
    }

    private static <T> void count(Multiset<T> counts, T item, int by) {
        counts.setCount(item, Math.max(0, counts.count(item) + by));
    }

    private Collection<Channel> channelsOn(LinkKey fibre) {
        Channels on = channels.get(fibre);
        return on == null ? List.of() : on.all;
    }

    private Collection<ConnectPoint> portsOf(DeviceId device) {
        Multiset<ConnectPoint> of = ports.get(device);
        return of == null ? List.of() : of;
    }

    /** Those with at least one channel. */
    public Set<LinkKey> fibres() {
        return Collections.unmodifiableSet(channels.keySet());
    }

    /** For one of its {@link #fibres}. The caller must not change it. */
    BitSet slots(LinkKey fibre, Band band) {
        return requireNonNull(channels.get(fibre)).slots(band);
    }

    public boolean takes(ConnectPoint port) {
        return portsOf(port.deviceId()).contains(port);
    }

    /** Whether the claim has its ports to itself, and its channel with so many slots to spare on each side. */
    public boolean leavesRoomFor(Claim claim, int guardSlots) {
        Channel own = claim.channel();
        return claim.addDropPorts().stream().noneMatch(this::takes)
                && claim.litFibres().stream()
                        .flatMap(fibre -> channelsOn(fibre).stream())
                        .noneMatch(other -> Math.abs(other.n() - own.n()) < other.m() + own.m() + 2 * guardSlots);
    }
}
