package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toSet;
import static org.flexgrid.pce.app.topology.FakeNetwork.fake;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.transmission.Profiles;
import org.onosproject.net.DeviceId;
import org.onosproject.net.OchSignal;
import org.onosproject.net.PortNumber;
import org.onosproject.net.resource.DiscreteResource;
import org.onosproject.net.resource.DiscreteResourceId;
import org.onosproject.net.resource.Resource;
import org.onosproject.net.resource.ResourceAdminService;
import org.onosproject.net.resource.ResourceAllocation;
import org.onosproject.net.resource.ResourceConsumer;
import org.onosproject.net.resource.ResourceId;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.net.resource.Resources;

/** ONOS's resource service. Line ports offer the lowest 32 slots of the default band. */
final class FakeResources {
    private static final List<OchSignal> SLICES = Profiles.COHERENT.band().channel(0, 32).slices().stream()
            .map(Signals::of)
            .toList();

    final ResourceService service = fake(ResourceService.class, this);
    final Map<ResourceId, ResourceAllocation> held = new ConcurrentHashMap<>();

    /** Whether line ports have slices, which are then reserved too. */
    volatile boolean offersSlices = true;

    /** Another application takes whatever is asked for, a moment sooner. */
    volatile boolean refuses;

    final ResourceAdminService admin = fake(ResourceAdminService.class, this);

    /** The keys that a dead controller's transaction has locked, and the devices and ports that ONOS has yet to register. */
    final Set<ResourceId> locked = ConcurrentHashMap.newKeySet();

    final Set<ResourceId> unregistered = ConcurrentHashMap.newKeySet();

    /** As ONOS does, it starts again for as long as a key is locked. Gives false where a resource fails the test. */
    private <T> boolean commits(List<T> items, Function<T, Resource> resource, Predicate<T> test) {
        for (boolean isLocked = true; isLocked; ) {
            isLocked = false;
            for (T item : items) {
                if (!test.test(item)) {
                    return false;
                }
                isLocked |= locked.contains(resource.apply(item).id());
            }
        }
        return true;
    }

    public boolean register(List<Resource> resources) {
        return resources.stream().allMatch(resource -> {
            boolean hasParent =
                    !unregistered.contains(resource.parent().orElseThrow().id());
            if (hasParent) {
                unregistered.remove(resource.id());
            }
            return hasParent;
        });
    }

    public synchronized List<ResourceAllocation> allocate(ResourceConsumer consumer, List<Resource> wanted) {
        if (refuses
                || !commits(
                        wanted,
                        resource -> resource,
                        resource -> !held.containsKey(resource.id())
                                && !unregistered.contains(resource.id())
                                && resource.valueAs(DeviceId.class).isEmpty())) {
            return List.of();
        }
        List<ResourceAllocation> granted = wanted.stream()
                .map(resource -> new ResourceAllocation(resource, consumer))
                .toList();
        granted.forEach(allocation -> held.put(allocation.resource().id(), allocation));
        return granted;
    }

    public synchronized boolean release(List<ResourceAllocation> allocations) {
        return commits(allocations, ResourceAllocation::resource, held::containsValue)
                && held.values()
                        .removeAll(IntStream.range(0, allocations.size())
                                .mapToObj(allocations::get)
                                .toList());
    }

    public boolean release(ResourceConsumer consumer) {
        return release(getResourceAllocations(consumer));
    }

    public List<ResourceAllocation> getResourceAllocations(ResourceId id) {
        return Stream.ofNullable(held.get(id)).toList();
    }

    public List<ResourceAllocation> getResourceAllocations(ResourceConsumer consumer) {
        return held.values().stream()
                .filter(allocation -> allocation.consumerId().equals(consumer.consumerId()))
                .toList();
    }

    public List<ResourceAllocation> getResourceAllocations(DiscreteResourceId parent, Class<?> kind) {
        return held.values().stream()
                .filter(allocation -> allocation
                        .resource()
                        .parent()
                        .filter(port -> port.id().equals(parent))
                        .isPresent())
                .toList();
    }

    public Set<Resource> getRegisteredResources(DiscreteResourceId id) {
        if (id.equals(Resource.ROOT.id())) {
            return Set.of();
        }
        DiscreteResource port = Resources.discrete(id).resource();
        if (port.valueAs(PortNumber.class).isEmpty()) {
            return LongStream.rangeClosed(1, 160)
                    .<Resource>mapToObj(number -> port.child(PortNumber.portNumber(number)))
                    .filter(child -> !unregistered.contains(child.id()))
                    .collect(toSet());
        }
        return offersSlices && port.valueAs(PortNumber.class).orElseThrow().toLong() < 100
                ? SLICES.stream().map(port::child).collect(toSet())
                : Set.of();
    }
}
