package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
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
    private final Executor urgent;
    private final Map<ResourceConsumerId, CompletableFuture<Boolean>> begun = new ConcurrentHashMap<>();
    private final Set<ResourceAllocation> strays = ConcurrentHashMap.newKeySet();
    /** Line ports that had no slices when they were last read, and those among them that have been seen with some since. */
    private final Set<ConnectPoint> silent = ConcurrentHashMap.newKeySet();

    private final Set<ConnectPoint> lateOffers = ConcurrentHashMap.newKeySet();
    private final ResourceCalls calls;
    private final ResourceService resources;
    private final OwnClaims ours;
    private final DeviceService devices;

    /** {@code background} runs reservations and releases beside each other, and {@code urgent} those for which a user waits. */
    public Reservations(
            ResourceCalls calls, DeviceService devices, OwnClaims ours, Executor background, Executor urgent) {
        this.urgent = urgent;
        this.ours = ours;
        this.calls = calls;
        this.background = background;
        this.resources = calls.queries();
        this.devices = devices;
    }

    /** Runs a reservation or a release beside others. One that throws counts as refused. */
    public CompletableFuture<Boolean> inBackground(boolean isUrgent, Supplier<Boolean> work) {
        return CompletableFuture.supplyAsync(work, isUrgent ? urgent : background)
                .exceptionally(failure -> false);
    }

    /** Starts on the consumer's next {@link #reserve}, to use the time for which ONOS queues an intent. */
    public void begin(boolean isUrgent, ResourceConsumer consumer, List<? extends Claim> claims) {
        begun.put(consumer.consumerId(), inBackground(isUrgent, () -> extend(consumer, claims, List.of())));
    }

    /** Reserves all of it or nothing. What the consumer holds already counts as reserved. */
    public boolean reserve(ResourceConsumer consumer, List<? extends Claim> claims) {
        boolean wasBegun = begun.containsKey(consumer.consumerId());
        return finishBegun(consumer)
                || (!(wasBegun && lockUnder(claims, List.of()).isPresent()) && extend(consumer, claims, List.of()));
    }

    /** Waits for what {@link #begin} started, and says whether that was granted. */
    public boolean finishBegun(ResourceConsumer consumer) {
        CompletableFuture<Boolean> outcome = begun.remove(consumer.consumerId());
        return outcome != null && outcome.join();
    }

    /** As {@link #reserve}, for a consumer that holds some claims already. ONOS refuses even a holder its own slices. */
    public boolean extend(ResourceConsumer consumer, List<? extends Claim> claims, List<? extends Claim> held) {
        return allocate(consumer, resourcesOf(claims, held));
    }

    /** As {@link #extend}, for light that is there or must come back, which a locked key does not stop. */
    public boolean cover(ResourceConsumer consumer, List<? extends Claim> claims, List<? extends Claim> held) {
        List<Resource> wanted = resourcesOf(claims, held);
        return allocate(consumer, wanted)
                || (wanted.stream().anyMatch(locked()::has)
                        && wanted.stream().flatMap(this::holders).allMatch(consumer.consumerId()::equals));
    }

    private boolean allocate(ResourceConsumer consumer, List<Resource> wanted) {
        if (calls.allocate(consumer, wanted)) {
            return true;
        }
        if (locked().explainAll(wanted).isPresent()) {
            return false;
        }
        List<Resource> missing = new ArrayList<>();
        for (Resource resource : wanted) {
            Optional<ResourceConsumerId> holder = holders(resource).findAny();
            if (holder.isEmpty()) {
                missing.add(resource);
            } else if (!holder.get().equals(consumer.consumerId())) {
                return false;
            }
        }
        calls.register(missing.stream()
                .filter(resource -> !resource.isTypeOf(OchSignal.class))
                .map(Reservations::portOf)
                .filter(this::isEnabled)
                .map(this::port)
                .collect(toList()));
        // Also where ONOS itself has registered a port since the first try.
        return calls.allocate(consumer, missing);
    }

    private boolean isEnabled(ConnectPoint point) {
        Port port = devices.getPort(point);
        return port != null && port.isEnabled();
    }

    public LockedKeys locked() {
        return calls.locked();
    }

    /** A sentence where these claims cannot be reserved because of a locked key. */
    public Optional<String> lockUnder(List<? extends Claim> claims, List<? extends Claim> held) {
        return locked().explainAll(resourcesOf(claims, held));
    }

    /** Whether another application has reserved any of it. What one of our own kind holds with no connection will be freed. */
    public boolean isHeldByOthers(ResourceConsumer consumer, Claim claim) {
        return resourcesOf(claim)
                .flatMap(this::holders)
                .anyMatch(holder -> !holder.equals(consumer.consumerId()) && !holder.isClassOf(Holder.class));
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
        return calls.release(consumer, all)
                || calls.release(
                        consumer,
                        all.stream()
                                .filter(resource -> holds(consumer, resource))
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
        return calls.release(
                consumer,
                resources.getResourceAllocations(consumer).stream()
                        .map(ResourceAllocation::resource)
                        .filter(resource -> !wanted.contains(resource))
                        .collect(toList()));
    }

    /** What consumers of our own kind were seen to hold, while no connection claimed it. */
    public Set<ResourceAllocation> strays() {
        return Set.copyOf(strays);
    }

    /** Releases those of one consumer's strays that it still holds and no connection claims. Gives the ports to read again. */
    public Set<ConnectPoint> releaseStrays(ResourceConsumerId consumer, List<ResourceAllocation> seen) {
        calls.release(
                () -> consumer,
                seen.stream()
                        .filter(stray -> holds(() -> consumer, stray.resource()) && !isClaimed(stray))
                        .map(ResourceAllocation::resource)
                        .collect(toList()));
        seen.forEach(strays::remove);
        return seen.stream().map(stray -> portOf(stray.resource())).collect(toSet());
    }

    /** Another application's intent may hold more than we would, and ONOS releases that. */
    private boolean isClaimed(ResourceAllocation held) {
        ConnectPoint port = portOf(held.resource());
        Optional<Channel> slice = held.resource().valueAs(OchSignal.class).map(Signals::channel);
        return ours.claimsOf(held.consumerId())
                .filter(claims -> !held.consumerId().isClassOf(Holder.class)
                        || claims.stream()
                                .anyMatch(claim -> slice.isEmpty()
                                        ? claim.addDropPorts().contains(port)
                                        : claim.channel().slices().contains(slice.get())
                                                && claim.litFibres().stream()
                                                        .anyMatch(fibre ->
                                                                fibre.src().equals(port))))
                .isPresent();
    }

    /** For a port or a slice. */
    static ConnectPoint portOf(Resource resource) {
        return portOfSlice(resource)
                .orElseGet(() -> new ConnectPoint(
                        resource.parent().orElseThrow().valueAs(DeviceId.class).orElseThrow(),
                        resource.valueAs(PortNumber.class).orElseThrow()));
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
    PortState read(ConnectPoint point) {
        DiscreteResource port = port(point);
        Set<Channel> offered = offered(point);
        List<ResourceAllocation> all = new ArrayList<>(resources.getResourceAllocations(port.id()));
        if (!offered.isEmpty()) {
            all.addAll(resources.getResourceAllocations(port.id(), OchSignal.class));
        }
        // A connection lets go before its record does, so what is unclaimed must still be held afterwards.
        all.removeIf(held -> isClaimed(held) || !holds(held::consumerId, held.resource()));
        all.stream()
                .filter(held -> held.consumerId().isClassOf(Holder.class) && !locked().has(held.resource()))
                .forEach(strays::add);
        Set<Channel> held = all.stream()
                .flatMap(slice -> slice.resource().valueAs(OchSignal.class).stream())
                .map(Signals::channel)
                .collect(toSet());
        return new PortState(
                offered, held, all.stream().anyMatch(whole -> !whole.resource().isTypeOf(OchSignal.class)));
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
