package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.Stream;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;
import org.onosproject.net.resource.DiscreteResource;
import org.onosproject.net.resource.Resource;
import org.onosproject.net.resource.ResourceAdminService;
import org.onosproject.net.resource.ResourceAllocation;
import org.onosproject.net.resource.ResourceConsumer;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.net.resource.Resources;

/** Allocates and releases through ONOS, and comes back even where a key is locked. */
public final class ResourceCalls {
    /** With their pauses, these outlast a transaction that is alive, and the finishing of one that was abandoned. */
    private static final int ATTEMPTS = 100;

    /** Between two attempts. */
    public static final int PAUSE_MILLIS = 100;

    private static final DiscreteResource NOTHING =
            Resources.discrete(DeviceId.deviceId("flexgrid:nothing")).resource();

    private final ResourceService resources;
    private final ResourceAdminService admin;
    private final LockedKeys locked;

    private final int pauseMillis;

    public ResourceCalls(ResourceService resources, ResourceAdminService admin, LockedKeys locked, int pauseMillis) {
        this.pauseMillis = pauseMillis;
        this.resources = resources;
        this.admin = admin;
        this.locked = locked;
    }

    ResourceService queries() {
        return resources;
    }

    LockedKeys locked() {
        return locked;
    }

    /** All or nothing. */
    boolean allocate(ResourceConsumer consumer, List<Resource> wanted) {
        BoundedAttempts<Resource> list = new BoundedAttempts<>(wanted, NOTHING, ATTEMPTS, pauseMillis);
        return wanted.isEmpty()
                || note(wanted, !resources.allocate(consumer, list).isEmpty(), list);
    }

    /** All or nothing. What is stuck counts as released, and is left to the sweep for strays. */
    boolean release(ResourceConsumer consumer, List<Resource> held) {
        BoundedAttempts<ResourceAllocation> list = new BoundedAttempts<>(
                held.stream()
                        .map(resource -> new ResourceAllocation(resource, consumer))
                        .collect(toList()),
                new ResourceAllocation(NOTHING, consumer),
                ATTEMPTS,
                pauseMillis);
        return held.isEmpty() || note(held, resources.release(list), list) || list.ranOut();
    }

    /**
     * ONOS registers a device's ports one by one, which takes minutes for a large network. It never registers a device whose
     * arrival it handles before it is the master, nor any port of that device.
     */
    void register(List<DiscreteResource> ports) {
        List<Resource> missing = ports.stream()
                .filter(port -> !isRegistered(port))
                .<Resource>flatMap(port ->
                        Stream.concat(port.parent().stream().filter(device -> !isRegistered(device)), Stream.of(port)))
                .distinct()
                .collect(toList());
        if (!missing.isEmpty()) {
            admin.register(
                    new BoundedAttempts<>(missing, NOTHING.child(PortNumber.portNumber(1)), ATTEMPTS, pauseMillis));
        }
    }

    private boolean isRegistered(DiscreteResource resource) {
        return resources
                .getRegisteredResources(resource.parent().orElseThrow().id())
                .contains(resource);
    }

    private boolean note(List<Resource> all, boolean isDone, BoundedAttempts<?> list) {
        if (!isDone && list.ranOut()) {
            locked.add(all);
        } else {
            locked.remove(all);
        }
        return isDone;
    }
}
