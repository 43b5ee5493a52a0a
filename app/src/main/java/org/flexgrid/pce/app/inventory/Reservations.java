package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flexgrid.pce.spectrum.Channel;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.OchSignal;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.resource.DiscreteResource;
import org.onosproject.net.resource.Resource;
import org.onosproject.net.resource.ResourceAllocation;
import org.onosproject.net.resource.ResourceConsumer;
import org.onosproject.net.resource.ResourceConsumerId;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.net.resource.Resources;

/** All our dealings with ONOS's resource service, which decides who may use a slice or an add/drop port. */
public final class Reservations {
    private final Executor background;
    private final Map<ResourceConsumerId, CompletableFuture<Boolean>> begun = new ConcurrentHashMap<>();
    private final Set<ResourceConsumerId> strays = ConcurrentHashMap.newKeySet();
    /** Line ports that had no slices when they were last read, and those among them that have been seen with some since. */
    private final Set<ConnectPoint> silent = ConcurrentHashMap.newKeySet();

    private final Set<ConnectPoint> lateOffers = ConcurrentHashMap.newKeySet();
    private final ResourceService resources;
    private final DeviceService devices;

    /** {@code background} runs reservations and releases beside each other. */
    public Reservations(ResourceService resources, DeviceService devices, Executor background) {
        this.background = background;
        this.resources = resources;
        this.devices = devices;
    }

    /** Runs a reservation or a release beside others. One that throws counts as refused. */
    public CompletableFuture<Boolean> inBackground(Supplier<Boolean> work) {
        return CompletableFuture.supplyAsync(work, background).exceptionally(failure -> false);
    }

    /** Starts on the consumer's next {@link #reserve}, to use the time for which ONOS queues an intent. */
    public void begin(ResourceConsumer consumer, List<? extends Claim> claims) {
        begun.put(consumer.consumerId(), inBackground(() -> extend(consumer, claims, List.of())));
    }

    /** Reserves all of it or nothing. What the consumer holds already counts as reserved. */
    public boolean reserve(ResourceConsumer consumer, List<? extends Claim> claims) {
        return finishBegun(consumer) || extend(consumer, claims, List.of());
    }

    /** Waits for what {@link #begin} started, and says whether that was granted. */
    public boolean finishBegun(ResourceConsumer consumer) {
        CompletableFuture<Boolean> outcome = begun.remove(consumer.consumerId());
        return outcome != null && outcome.join();
    }

    /** As {@link #reserve}, for a consumer that holds some claims already. ONOS refuses even a holder its own slices. */
    public boolean extend(ResourceConsumer consumer, List<? extends Claim> claims, List<? extends Claim> held) {
        List<Resource> wanted = resourcesOf(claims, held);
        if (wanted.isEmpty() || !resources.allocate(consumer, wanted).isEmpty()) {
            return true;
        }
        List<Resource> missing =
                wanted.stream().filter(resource -> !holds(consumer, resource)).collect(toList());
        return missing.isEmpty()
                || (missing.size() < wanted.size()
                        && !resources.allocate(consumer, missing).isEmpty());
    }

    /** A connection's ports are reserved first and released last, so one tells. Asking by consumer would scan every reservation. */
    public boolean holds(ResourceConsumer consumer, Claim claim) {
        return holds(consumer, port(claim.addDropPorts().get(0)));
    }

    private boolean holds(ResourceConsumer consumer, Resource resource) {
        return holders(resource).anyMatch(consumer.consumerId()::equals);
    }

    /** Releases what the consumer holds of these claims, but for what the kept ones need. Gives true once that is done. */
    public boolean release(ResourceConsumer consumer, List<? extends Claim> claims, List<? extends Claim> kept) {
        List<Resource> all = resourcesOf(claims, kept);
        return release(consumer, all)
                || release(
                        consumer,
                        all.stream()
                                .filter(resource -> holds(consumer, resource))
                                .collect(toList()));
    }

    private boolean release(ResourceConsumer consumer, List<Resource> held) {
        return held.isEmpty()
                || resources.release(held.stream()
                        .map(resource -> new ResourceAllocation(resource, consumer))
                        .collect(toList()));
    }

    /** Releases whatever the consumer holds. ONOS scans every reservation for it, and fails if others change meanwhile. */
    public void releaseAll(ResourceConsumer consumer) {
        resources.release(consumer);
    }

    /** Makes what the consumer holds just these claims, as far as they can be had. It scans as {@link #releaseAll} does. */
    public boolean holdOnly(ResourceConsumer consumer, List<? extends Claim> claims) {
        extend(consumer, claims, List.of());
        List<Resource> wanted = resourcesOf(claims, List.of());
        return release(
                consumer,
                resources.getResourceAllocations(consumer).stream()
                        .map(ResourceAllocation::resource)
                        .filter(resource -> !wanted.contains(resource))
                        .collect(toList()));
    }

    public void suspect(Holder holder) {
        strays.add(holder.consumerId());
    }

    /** Consumers of our own kind that were seen on a port while no connection had them. */
    public Set<ResourceConsumerId> strays() {
        return Set.copyOf(strays);
    }

    /** Releases what a stray holds, if it is still one after the slow scan for that. Gives true where something was freed. */
    public boolean releaseStray(ResourceConsumerId stray, BooleanSupplier isOrphan) {
        List<ResourceAllocation> held = isOrphan.getAsBoolean()
                ? List.copyOf(resources.getResourceAllocations((ResourceConsumer) () -> stray))
                : List.of();
        boolean freed = !held.isEmpty() && isOrphan.getAsBoolean() && resources.release(held);
        strays.remove(stray);
        return freed;
    }

    private List<Resource> resourcesOf(List<? extends Claim> claims, List<? extends Claim> except) {
        Set<Resource> wanted = claims.stream().flatMap(this::resourcesOf).collect(toCollection(LinkedHashSet::new));
        except.stream().flatMap(this::resourcesOf).forEach(wanted::remove);
        return List.copyOf(wanted);
    }

    private Stream<Resource> resourcesOf(Claim claim) {
        return Stream.concat(
                claim.addDropPorts().stream().map(this::port),
                claim.litFibres().stream()
                        .filter(fibre -> !silent.contains(fibre.src())
                                || !offered(fibre.src()).isEmpty())
                        .map(fibre -> port(fibre.src()))
                        .flatMap(
                                port -> claim.channel().slices().stream().map(slice -> port.child(Signals.of(slice)))));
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
        Set<Channel> slices = resources.getRegisteredResources(port(point).id()).stream()
                .flatMap(resource -> resource.valueAs(OchSignal.class).stream())
                .map(Signals::channel)
                .collect(toSet());
        if (slices.isEmpty()) {
            silent.add(point);
        } else if (silent.remove(point)) {
            lateOffers.add(point);
        }
        return slices;
    }

    /** The ports that have got their slices since the last call, having had none. */
    public Set<ConnectPoint> takeLateOffers() {
        Set<ConnectPoint> ports = Set.copyOf(lateOffers);
        lateOffers.removeAll(ports);
        return ports;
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
        Stream.concat(portHolders.stream(), slices.stream().map(ResourceAllocation::consumerId))
                .filter(holder -> holder.isClassOf(Holder.class) && !own.contains(holder))
                .forEach(strays::add);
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
