package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flexgrid.pce.spectrum.Channel;
import org.onlab.util.Tools;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;
import org.onosproject.net.OchSignal;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.DiscreteResource;
import org.onosproject.net.resource.Resource;
import org.onosproject.net.resource.ResourceAllocation;
import org.onosproject.net.resource.ResourceConsumerId;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.net.resource.Resources;
import org.slf4j.LoggerFactory;

/** All our dealings with ONOS's resource service, which decides who may use a slice or an add/drop port. */
public final class Reservations implements AutoCloseable {
    private static final int THREADS = 4;

    private final ExecutorService background = Executors.newFixedThreadPool(
            THREADS, Tools.groupedThreads("flexgrid", "reservations-%d", LoggerFactory.getLogger(Reservations.class)));
    private final Map<Key, CompletableFuture<Boolean>> begun = new ConcurrentHashMap<>();
    private final ResourceService resources;
    private final DeviceService devices;

    public Reservations(ResourceService resources, DeviceService devices) {
        this.resources = resources;
        this.devices = devices;
    }

    @Override
    public void close() {
        background.shutdown();
    }

    /** Starts on the key's next {@link #reserve}, to use the time for which ONOS queues an intent. */
    public void begin(Key key, Claim claim) {
        begun.put(
                key,
                CompletableFuture.supplyAsync(() -> allocate(key, claim), background)
                        .exceptionally(failure -> false));
    }

    /** Reserves all of it or nothing. What the key holds already counts as reserved. */
    public boolean reserve(Key key, Claim claim) {
        return finishBegun(key) || allocate(key, claim);
    }

    private boolean finishBegun(Key key) {
        CompletableFuture<Boolean> outcome = begun.remove(key);
        return outcome != null && outcome.join();
    }

    private boolean allocate(Key key, Claim claim) {
        return !resources.allocate(key, resourcesOf(claim)).isEmpty() || holdsPort(key, claim);
    }

    public boolean holds(Key key, Claim claim) {
        return finishBegun(key) || holdsPort(key, claim);
    }

    /** A claim is reserved and released whole, so one port tells. Asking by key would scan every reservation. */
    private boolean holdsPort(Key key, Claim claim) {
        return holders(port(claim.addDropPorts().get(0))).anyMatch(key.consumerId()::equals);
    }

    /** Releases a claim that the key holds. */
    public void release(Key key, Claim claim) {
        resources.release(resourcesOf(claim).stream()
                .map(resource -> new ResourceAllocation(resource, key))
                .collect(toList()));
    }

    /** Releases whatever the key holds. ONOS scans every reservation for it, and fails if others change meanwhile. */
    public void releaseAll(Key key) {
        resources.release(key);
    }

    private List<Resource> resourcesOf(Claim claim) {
        List<Resource> wanted = claim.addDropPorts().stream().map(this::port).collect(toCollection(ArrayList::new));
        for (LinkKey fibre : claim.litFibres()) {
            DiscreteResource port = port(fibre.src());
            claim.channel().slices().forEach(slice -> wanted.add(port.child(Signals.of(slice))));
        }
        return wanted;
    }

    /** The port on which a resource is a slice; empty for any other resource. */
    public static Optional<ConnectPoint> portOfSlice(Resource resource) {
        return resource.parent()
                .filter(port -> resource.isTypeOf(OchSignal.class))
                .flatMap(port -> port.valueAs(PortNumber.class)
                        .flatMap(number -> port.parent()
                                .flatMap(device -> device.valueAs(DeviceId.class))
                                .map(device -> new ConnectPoint(device, number))));
    }

    /** The slices that the port's driver has registered: one read. */
    Set<Channel> offered(ConnectPoint point) {
        return resources.getRegisteredResources(port(point).id()).stream()
                .flatMap(resource -> resource.valueAs(OchSignal.class).stream())
                .map(Signals::channel)
                .collect(toSet());
    }

    /** The port with all that others hold of it: one read for each slice. */
    PortState read(ConnectPoint point, Supplier<Set<ResourceConsumerId>> ours) {
        // A connection may come or go during the read, so both its start and its end count.
        Set<ResourceConsumerId> own = new HashSet<>(ours.get());
        DiscreteResource port = port(point);
        Set<Channel> offered = offered(point);
        Collection<ResourceAllocation> slices =
                offered.isEmpty() ? List.of() : resources.getResourceAllocations(port.id(), OchSignal.class);
        List<ResourceConsumerId> portHolders = holders(port).collect(toList());
        own.addAll(ours.get());
        Set<Channel> held = slices.stream()
                .filter(slice -> !own.contains(slice.consumerId()))
                .flatMap(slice -> slice.resource().valueAs(OchSignal.class).stream())
                .map(Signals::channel)
                .collect(toSet());
        return new PortState(offered, held, !own.containsAll(portHolders));
    }

    private Stream<ResourceConsumerId> holders(Resource resource) {
        return resources.getResourceAllocations(resource.id()).stream().map(ResourceAllocation::consumerId);
    }

    /** The store compares ports by name as well as number, so the number must be the device's own. */
    private DiscreteResource port(ConnectPoint point) {
        Port port = devices.getPort(point);
        return Resources.discrete(point.deviceId(), port == null ? point.port() : port.number())
                .resource();
    }
}
