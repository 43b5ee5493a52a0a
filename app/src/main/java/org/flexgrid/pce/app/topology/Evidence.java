package org.flexgrid.pce.app.topology;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.flexgrid.pce.app.time.Clock;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.Port;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.config.basics.BasicDeviceConfig;
import org.onosproject.net.config.basics.BasicLinkConfig;
import org.onosproject.net.device.DeviceEvent;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.link.LinkEvent;
import org.onosproject.net.link.LinkService;

/**
 * Tells lost light from lost contact. When a session drops, ONOS disables the device's ports and its providers drop the
 * links, though the light stays on; after a restart it has no links at all. So only devices that are in contact count as
 * witnesses. Thread-safe.
 */
public final class Evidence {
    /** How long ONOS may take to find a link, after its devices have connected and other links have stopped turning up. */
    static final Duration DISCOVERY = Duration.ofSeconds(30);
    /** ONOS disables a device's ports one by one, and only then marks it offline. */
    static final Duration PORT_SETTLING = Duration.ofSeconds(1);

    private final DeviceService devices;
    private final LinkService links;
    private final NetworkConfigService configs;
    private final BooleanSupplier isInCluster;
    private final Clock clock;
    private final long started;
    // All times are in milliseconds since the epoch.
    private final Map<DeviceId, Long> lastOutOfContact = new HashMap<>();
    private final Map<ConnectPoint, Long> disabledSince = new HashMap<>();
    private final Map<LinkKey, Long> lastActive = new HashMap<>();
    private final Map<LinkKey, Light> lastWord = new HashMap<>();
    private final Map<LinkKey, ConnectPoint> lostAtPort = new HashMap<>();
    private final Set<DeviceId> seen = new HashSet<>();
    private long lastDiscovery;
    private long lastDisabling;

    /** What is known of the light on a link. */
    public enum Light {
        /** It did when we last had word. */
        PASSES,
        LOST,
        UNKNOWN
    }

    public Evidence(
            DeviceService devices,
            LinkService links,
            NetworkConfigService configs,
            BooleanSupplier isInCluster,
            Clock clock) {
        this.devices = devices;
        this.links = links;
        this.configs = configs;
        this.isInCluster = isInCluster;
        this.clock = clock;
        this.started = clock.epochMillis();
        devices.getDevices().forEach(device -> seen.add(device.id()));
        devices.getAvailableDevices()
                .forEach(device -> lastDiscovery = Math.max(lastDiscovery, connected(device.id())));
    }

    public synchronized void deviceChanged(DeviceEvent event) {
        DeviceId device = event.subject().id();
        seen.add(device);
        if (event.type() == DeviceEvent.Type.DEVICE_ADDED || event.type() == DeviceEvent.Type.PORT_ADDED) {
            lastDiscovery = clock.epochMillis();
        }
        if (event.type() == DeviceEvent.Type.DEVICE_AVAILABILITY_CHANGED) {
            // It may be back before anyone has looked, as when another controller takes it over.
            lastOutOfContact.merge(device, event.time(), Math::max);
        }
        if (event.port() != null && event.port().isEnabled()) {
            disabledSince.remove(new ConnectPoint(device, event.port().number()));
        }
    }

    public synchronized void linkChanged(LinkEvent event) {
        LinkKey link = LinkKey.linkKey(event.subject());
        boolean isActive = event.subject().state() == Link.State.ACTIVE;
        if (event.type() == LinkEvent.Type.LINK_ADDED && !lastActive.containsKey(link)) {
            lastDiscovery = clock.epochMillis();
        }
        if (isActive || lastWord.get(link) == Light.PASSES) {
            lastActive.merge(link, event.time(), Math::max);
        }
    }

    public Clock clock() {
        return clock;
    }

    /** For what was seen before we started: if the link is gone now, and its devices have stayed, it is lost. */
    public synchronized void wasLit(LinkKey link, Instant time) {
        lastActive.merge(link, time.toEpochMilli(), Math::max);
    }

    /** Whether ONOS has a session with it, and knows its ports. */
    public boolean isInContact(DeviceId device) {
        return devices.isAvailable(device) && devices.getPorts(device).stream().anyMatch(Port::isEnabled);
    }

    /** Whether an operator has taken it out of ONOS. One that is merely unknown may not have connected yet. */
    public synchronized boolean isRetired(DeviceId device) {
        return devices.getDevice(device) == null
                && (seen.contains(device)
                        || Optional.ofNullable(configs.getConfig(device, BasicDeviceConfig.class))
                                .filter(config -> !config.isAllowed())
                                .isPresent());
    }

    /** Whether an answer may be about to change with no event. */
    public synchronized boolean isSettling() {
        return clock.epochMillis() - lastDisabling < 2 * PORT_SETTLING.toMillis();
    }

    public synchronized Light light(LinkKey link) {
        Optional<Light> word = word(link);
        word.ifPresent(light -> lastWord.put(link, light));
        return word.orElse(lastWord.get(link) == Light.PASSES ? Light.PASSES : Light.UNKNOWN);
    }

    /** Whether they say now that it passes light. */
    public synchronized boolean isWitnessed(LinkKey link) {
        return word(link).equals(Optional.of(Light.PASSES));
    }

    /** What the witnesses say now. */
    private Optional<Light> word(LinkKey link) {
        List<ConnectPoint> witnesses =
                Stream.of(link.src(), link.dst()).filter(this::isWitness).collect(toList());
        Link known = links.getLink(link.src(), link.dst());
        boolean isActive = known != null && known.state() == Link.State.ACTIVE;
        if (!isActive && (isBanned(link) || (witnesses.size() == 2 && isKnownToBeDown(link)))) {
            return Optional.of(Light.LOST);
        }
        for (ConnectPoint port : witnesses) {
            if (hasLostSignal(port)) {
                lostAtPort.put(link, port);
                return Optional.of(Light.LOST);
            }
        }
        List<ConnectPoint> enabled = witnesses.stream().filter(this::isEnabled).collect(toList());
        if (isActive && enabled.size() == 2) {
            lostAtPort.remove(link);
            lastActive.put(link, clock.epochMillis());
            return Optional.of(Light.PASSES);
        }
        return enabled.contains(lostAtPort.get(link)) && witnesses.size() == 1
                ? Optional.of(Light.PASSES)
                : Optional.empty();
    }

    private boolean isWitness(ConnectPoint end) {
        long now = clock.epochMillis();
        Port port = devices.getPort(end);
        boolean isEnabled = port != null && port.isEnabled();
        if (isEnabled) {
            disabledSince.remove(end);
        } else if (port != null && disabledSince.putIfAbsent(end, now) == null) {
            lastDisabling = now;
        }
        boolean inContact = isEnabled ? devices.isAvailable(end.deviceId()) : isInContact(end.deviceId());
        if (!inContact) {
            lastOutOfContact.put(end.deviceId(), now);
        }
        return inContact;
    }

    private boolean isKnownToBeDown(LinkKey link) {
        long since = Math.max(
                inContactSince(link.src().deviceId()), inContactSince(link.dst().deviceId()));
        long now = clock.epochMillis();
        // Until gossip has told a controller that a device is back, it drops the links that the others have found
        // again.
        boolean mayBeStaleWord = isInCluster.getAsBoolean() && now - since < DISCOVERY.toMillis();
        return (lastActive.getOrDefault(link, 0L) > since && !mayBeStaleWord)
                || now - Math.max(since, lastDiscovery) >= DISCOVERY.toMillis();
    }

    /** A port that was disabled while its device was away may be so only because of that. */
    private boolean hasLostSignal(ConnectPoint port) {
        Long disabled = disabledSince.get(port);
        long now = clock.epochMillis();
        long since = inContactSince(port.deviceId());
        return disabled != null
                && now - disabled >= PORT_SETTLING.toMillis()
                && (disabled > since || now - since >= DISCOVERY.toMillis());
    }

    private long inContactSince(DeviceId device) {
        return Math.max(connected(device), lastOutOfContact.getOrDefault(device, 0L));
    }

    /** A controller that has no session of its own with the device has no such time. */
    private long connected(DeviceId device) {
        long time = devices.getLastUpdatedInstant(device);
        return time > 0 ? time : started;
    }

    private boolean isEnabled(ConnectPoint end) {
        Port port = devices.getPort(end);
        return port != null && port.isEnabled();
    }

    /** An operator's way to say that a link is dead, where no device can. */
    private boolean isBanned(LinkKey link) {
        return Stream.of(link, LinkKey.linkKey(link.dst(), link.src()))
                .map(way -> configs.getConfig(way, BasicLinkConfig.class))
                .anyMatch(config -> config != null && !config.isAllowed());
    }
}
