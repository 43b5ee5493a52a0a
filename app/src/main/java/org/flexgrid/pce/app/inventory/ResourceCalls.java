package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
    /** With their pauses, these outlast the transaction of any controller that is alive. */
    private static final int ATTEMPTS = 30;

    /** Once a call has run out, for finding which of its keys are locked. */
    private static final int ATTEMPTS_FOR_ONE = 2;

    private static final DiscreteResource NOTHING =
            Resources.discrete(DeviceId.deviceId("flexgrid:nothing")).resource();

    private final ResourceService resources;
    private final ResourceAdminService admin;
    private final LockedKeys locked;

    private enum Outcome {
        DONE,
        REFUSED,
        LOCKED
    }

    public ResourceCalls(ResourceService resources, ResourceAdminService admin, LockedKeys locked) {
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
        if (wanted.stream().anyMatch(locked::has)) {
            return false;
        }
        Outcome outcome = wanted.isEmpty() ? Outcome.DONE : allocate(consumer, wanted, ATTEMPTS);
        if (outcome == Outcome.LOCKED) {
            List<Resource> taken = oneByOne(wanted, one -> allocate(consumer, one, ATTEMPTS_FOR_ONE));
            if (taken.size() == wanted.size()) {
                return true;
            }
            release(consumer, taken);
        }
        return outcome == Outcome.DONE;
    }

    /** All or nothing, but for what is locked, which stays as it is. */
    boolean release(ResourceConsumer consumer, List<Resource> held) {
        List<Resource> free =
                held.stream().filter(resource -> !locked.has(resource)).collect(toList());
        Outcome outcome = free.isEmpty() ? Outcome.DONE : release(consumer, free, ATTEMPTS);
        if (outcome == Outcome.LOCKED) {
            oneByOne(free, one -> release(consumer, one, ATTEMPTS_FOR_ONE));
        }
        return outcome != Outcome.REFUSED;
    }

    /** ONOS registers a device's ports one by one, which takes minutes for a large network. Gives true where some had to be. */
    boolean register(List<DiscreteResource> ports) {
        List<Resource> missing = ports.stream()
                .filter(port -> !resources
                        .getRegisteredResources(port.parent().orElseThrow().id())
                        .contains(port))
                .collect(toList());
        return !missing.isEmpty()
                && admin.register(new BoundedAttempts<>(missing, NOTHING.child(PortNumber.portNumber(1)), ATTEMPTS));
    }

    /** Notes those that are locked, and gives those for which the call was done. */
    private List<Resource> oneByOne(List<Resource> all, Function<List<Resource>, Outcome> call) {
        List<Resource> done = new ArrayList<>();
        for (Resource resource : all) {
            Outcome outcome = call.apply(List.of(resource));
            if (outcome == Outcome.LOCKED) {
                locked.add(resource);
            } else if (outcome == Outcome.DONE) {
                done.add(resource);
            }
        }
        return done;
    }

    private Outcome allocate(ResourceConsumer consumer, List<Resource> wanted, int attempts) {
        BoundedAttempts<Resource> list = new BoundedAttempts<>(wanted, NOTHING, attempts);
        return outcome(!resources.allocate(consumer, list).isEmpty(), list);
    }

    private Outcome release(ResourceConsumer consumer, List<Resource> held, int attempts) {
        BoundedAttempts<ResourceAllocation> list = new BoundedAttempts<>(
                held.stream()
                        .map(resource -> new ResourceAllocation(resource, consumer))
                        .collect(toList()),
                new ResourceAllocation(NOTHING, consumer),
                attempts);
        return outcome(resources.release(list), list);
    }

    private static Outcome outcome(boolean isDone, BoundedAttempts<?> list) {
        return isDone ? Outcome.DONE : list.ranOut() ? Outcome.LOCKED : Outcome.REFUSED;
    }
}
