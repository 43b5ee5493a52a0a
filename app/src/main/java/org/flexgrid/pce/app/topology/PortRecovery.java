package org.flexgrid.pce.app.topology;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.app.time.Clock;
import org.onosproject.event.EventDeliveryService;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DefaultPortDescription;
import org.onosproject.net.device.DeviceDescriptionDiscovery;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.device.DeviceStore;
import org.onosproject.net.device.PortDescription;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Enables the ports of a device that is back in contact, as far as its driver says that they are up. ONOS disables all of
 * them when a session drops, and its NETCONF provider reads ports only where it has none.
 */
public final class PortRecovery {
    private static final Logger LOG = LoggerFactory.getLogger(PortRecovery.class);
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final DeviceService devices;
    private final DeviceStore store;
    private final EventDeliveryService delivery;
    private final Clock clock;
    /** The devices that have been away since their ports were read, each with the time of its next try. */
    private final Map<DeviceId, Long> dueNanos = new HashMap<>();
    /** For each device, the start of the session in which we last read its ports. */
    private final Map<DeviceId, Long> readIn = new HashMap<>();

    public PortRecovery(DeviceService devices, DeviceStore store, EventDeliveryService delivery, Clock clock) {
        this.devices = devices;
        this.store = store;
        this.delivery = delivery;
        this.clock = clock;
    }

    /** Call it often, from one thread. */
    public void recover() {
        for (Device device : devices.getDevices()) {
            DeviceId id = device.id();
            if (!Wiring.isOptical(device.type())) {
                continue;
            }
            List<Port> ports = devices.getPorts(id);
            Long session = devices.getLastUpdatedInstant(id);
            if (!devices.isAvailable(id)
                    || (ports.stream().noneMatch(Port::isEnabled) && !session.equals(readIn.get(id)))) {
                dueNanos.putIfAbsent(id, clock.nanos());
            }
            if (devices.isAvailable(id)
                    && dueNanos.containsKey(id)
                    && clock.nanos() - requireNonNull(dueNanos.get(id)) >= 0) {
                if (ports.stream().allMatch(Port::isEnabled)) {
                    dueNanos.remove(id);
                } else if (devices.getRole(id) == MastershipRole.MASTER
                        && device.is(DeviceDescriptionDiscovery.class)) {
                    read(device, session);
                }
            }
        }
    }

    private void read(Device device, long session) {
        dueNanos.put(device.id(), clock.nanos() + RETRY.toNanos());
        try {
            List<PortDescription> read =
                    device.as(DeviceDescriptionDiscovery.class).discoverPortDetails();
            // Drivers answer a failed read with no ports.
            if (!read.isEmpty()) {
                read.stream().filter(PortDescription::isEnabled).forEach(port -> enable(device, port.portNumber()));
                dueNanos.remove(device.id());
                readIn.put(device.id(), session);
            }
        } catch (RuntimeException e) {
            LOG.warn("Could not read the ports of {}, and will try again: {}", device.id(), e.toString());
        }
    }

    /** Only the device's own provider can say this through a service, so it goes to the store, as that service does. */
    private void enable(Device device, PortNumber number) {
        PortDescription known = store.getPortDescription(device.providerId(), device.id(), number);
        if (known != null && !known.isEnabled()) {
            Optional.ofNullable(store.updatePortStatus(
                            device.providerId(),
                            device.id(),
                            DefaultPortDescription.builder(known)
                                    .isEnabled(true)
                                    .build()))
                    .ifPresent(delivery::post);
        }
    }
}
