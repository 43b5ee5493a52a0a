package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toSet;
import static org.flexgrid.pce.app.topology.FakeNetwork.fake;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.transmission.Profiles;
import org.onosproject.net.OchSignal;
import org.onosproject.net.PortNumber;
import org.onosproject.net.resource.DiscreteResource;
import org.onosproject.net.resource.DiscreteResourceId;
import org.onosproject.net.resource.Resource;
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

    public synchronized List<ResourceAllocation> allocate(ResourceConsumer consumer, List<Resource> wanted) {
        if (refuses || wanted.stream().anyMatch(resource -> held.containsKey(resource.id()))) {
            return List.of();
        }
        List<ResourceAllocation> granted = wanted.stream()
                .map(resource -> new ResourceAllocation(resource, consumer))
                .toList();
        granted.forEach(allocation -> held.put(allocation.resource().id(), allocation));
        return granted;
    }

    public synchronized boolean release(List<ResourceAllocation> allocations) {
        return held.values().containsAll(allocations) && held.values().removeAll(allocations);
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
        DiscreteResource port = Resources.discrete(id).resource();
        return offersSlices && port.valueAs(PortNumber.class).orElseThrow().toLong() < 100
                ? SLICES.stream().map(port::child).collect(toSet())
                : Set.of();
    }
}
