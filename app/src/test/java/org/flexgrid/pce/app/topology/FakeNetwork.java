package org.flexgrid.pce.app.topology;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.time.TestClock;
import org.onlab.packet.ChassisId;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DefaultAnnotations;
import org.onosproject.net.DefaultDevice;
import org.onosproject.net.DefaultLink;
import org.onosproject.net.DefaultPort;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.config.Config;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.device.DeviceEvent;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.driver.Behaviour;
import org.onosproject.net.link.LinkEvent;
import org.onosproject.net.link.LinkService;
import org.onosproject.net.provider.ProviderId;

/** ONOS's view of the ROADMs a, b, c and d in a ring. Port 1 leads to the next, 2 to the one before, and from 101 on are add/drop ports. */
public final class FakeNetwork {
    public static final List<String> RING = List.of("a", "b", "c", "d");
    private static final ProviderId PROVIDER = new ProviderId("test", "test");

    public final TestClock clock = new TestClock();
    public final DeviceService devices = fake(DeviceService.class, this);
    public final LinkService links = fake(LinkService.class, this);
    public final NetworkConfigService configs = fake(NetworkConfigService.class, this);
    /** By device and interface, what its driver can do. */
    private final Map<DeviceId, Map<Class<?>, Object>> behaviours = new ConcurrentHashMap<>();

    /** By the ROADM from which each leads to the next. A change counts from the next {@link #setLink}. */
    public final Map<String, Integer> lengthsKm = new HashMap<>(Map.of("a", 100, "b", 100, "c", 200, "d", 200));

    /** The network configuration, by its subject. */
    public final Map<Object, Config<?>> configured = new HashMap<>();

    /** By a device's id or a port, more annotations. They count from when it is next stored. */
    public final Map<Object, Map<String, String>> annotated = new HashMap<>();

    public Consumer<DeviceEvent> deviceListener = event -> {};
    public Consumer<LinkEvent> linkListener = event -> {};

    private final Map<DeviceId, Device> known = new ConcurrentHashMap<>();
    private final Set<DeviceId> available = ConcurrentHashMap.newKeySet();
    private final Map<DeviceId, Long> sessionChanges = new ConcurrentHashMap<>();
    private final Map<DeviceId, Map<Long, Port>> ports = new ConcurrentHashMap<>();
    private final Set<ConnectPoint> regenerators = ConcurrentHashMap.newKeySet();
    private final Map<LinkKey, Link> active = new ConcurrentHashMap<>();

    /** A service whose calls go to the methods of the same name and parameters. */
    public static <T> T fake(Class<T> service, Object methods) {
        return service.cast(Proxy.newProxyInstance(
                service.getClassLoader(), new Class<?>[] {service}, (proxy, method, arguments) -> {
                    Method own = methods.getClass().getMethod(method.getName(), method.getParameterTypes());
                    own.setAccessible(true);
                    try {
                        return own.invoke(methods, arguments);
                    } catch (java.lang.reflect.InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    public static DeviceId id(String name) {
        return DeviceId.deviceId("test:" + name);
    }

    public static ConnectPoint port(String name, long number) {
        return new ConnectPoint(id(name), PortNumber.portNumber(number));
    }

    /** From this ROADM to the next. */
    public static LinkKey link(String name) {
        return LinkKey.linkKey(port(name, 1), port(RING.get((RING.indexOf(name) + 1) % RING.size()), 2));
    }

    public void connectAll() {
        RING.forEach(this::connect);
        RING.forEach(name -> setLink(name, true));
    }

    /** As with NETCONF, its ports are read only the first time. */
    public void connect(String name) {
        clock.advance(Duration.ofMillis(1));
        boolean isNew = known.putIfAbsent(id(name), device(name)) == null;
        available.add(id(name));
        sessionChanges.put(id(name), clock.epochMillis());
        announce(isNew ? DeviceEvent.Type.DEVICE_ADDED : DeviceEvent.Type.DEVICE_AVAILABILITY_CHANGED, name);
        if (isNew) {
            LongStream.concat(LongStream.of(1, 2), LongStream.rangeClosed(101, 160))
                    .forEach(number -> setPort(port(name, number), true));
        }
        clock.advance(Duration.ofMillis(1));
    }

    /** ONOS disables its ports with no event, marks it offline, and then its link provider drops its links. */
    public void disconnect(String name) {
        sessionChanges.put(id(name), clock.epochMillis());
        getPorts(id(name)).forEach(port -> storePort(port(name, port.number().toLong()), false));
        available.remove(id(name));
        announce(DeviceEvent.Type.DEVICE_AVAILABILITY_CHANGED, name);
        setLink(name, false);
        setLink(RING.get((RING.indexOf(name) + RING.size() - 1) % RING.size()), false);
    }

    /** Its master loses it and another takes it over, while this controller's own session stands. Its links stay away. */
    public void handOver(String name) {
        long session = sessionChanges.get(id(name));
        disconnect(name);
        connect(name);
        getPorts(id(name)).forEach(port -> setPort(port(name, port.number().toLong()), true));
        sessionChanges.put(id(name), session);
    }

    public <B extends Behaviour> void give(String name, Class<B> behaviour, Object methods) {
        behaviours
                .computeIfAbsent(id(name), id -> new ConcurrentHashMap<>())
                .put(behaviour, behaviour.isInstance(methods) ? methods : fake(behaviour, methods));
    }

    /** As a driver would, with no event. */
    public void annotate(String name, String key, String value) {
        known.put(id(name), device(name, Map.of(key, value)));
    }

    public void annotate(ConnectPoint point, String key, String value) {
        Port old = getPort(point);
        DefaultAnnotations annotations =
                DefaultAnnotations.builder().set(key, value).build();
        ports.get(point.deviceId())
                .put(
                        point.port().toLong(),
                        new DefaultPort(old.element(), old.number(), true, old.type(), 0, annotations));
    }

    /** Its ports 159 and 160 become the two sides of a regenerator. */
    public void addRegenerator(String name) {
        for (ConnectPoint side : List.of(port(name, 159), port(name, 160))) {
            regenerators.add(side);
            setPort(side, true);
        }
    }

    /** A device with the one port 101, at the end of so much fibre from an add/drop port of the ROADM. */
    public void addTransponder(String name, ConnectPoint addDrop, int km) {
        known.put(id(name), device(name));
        connect(name);
        setPort(port(name, 101), true);
        setLink(LinkKey.linkKey(port(name, 101), addDrop), km, false);
        setLink(LinkKey.linkKey(port(name, 101), addDrop), km, true);
    }

    public Set<Object> getSubjects(Class<?> subject, Class<?> kind) {
        return configured.keySet();
    }

    public Config<?> getConfig(Object subject, Class<?> kind) {
        return kind.isInstance(configured.get(subject)) ? configured.get(subject) : null;
    }

    public void remove(String name) {
        announce(DeviceEvent.Type.DEVICE_REMOVED, name);
        known.remove(id(name));
        ports.remove(id(name));
    }

    /** As a restart does. */
    public void forget() {
        Stream.of(known, sessionChanges, ports, active).forEach(Map::clear);
        available.clear();
    }

    public void setPort(ConnectPoint point, boolean enabled) {
        Port port = storePort(point, enabled);
        deviceListener.accept(new DeviceEvent(DeviceEvent.Type.PORT_UPDATED, known.get(point.deviceId()), port));
    }

    /** Both ways between this ROADM and the next. */
    public void setLink(String name, boolean up) {
        setLink(link(name), lengthsKm.get(name), up);
    }

    private void setLink(LinkKey out, int km, boolean up) {
        for (LinkKey way : List.of(out, LinkKey.linkKey(out.dst(), out.src()))) {
            Link link = DefaultLink.builder()
                    .providerId(PROVIDER)
                    .src(way.src())
                    .dst(way.dst())
                    .type(Link.Type.OPTICAL)
                    .state(Link.State.ACTIVE)
                    .annotations(DefaultAnnotations.builder()
                            .set("lengthKm", String.valueOf(km))
                            .build())
                    .build();
            if (up ? active.put(way, link) == null : active.remove(way) != null) {
                linkListener.accept(new LinkEvent(
                        up ? LinkEvent.Type.LINK_ADDED : LinkEvent.Type.LINK_REMOVED, link, clock.epochMillis()));
            }
        }
    }

    private void announce(DeviceEvent.Type type, String name) {
        deviceListener.accept(new DeviceEvent(type, known.get(id(name)), null, clock.epochMillis()));
    }

    private Port storePort(ConnectPoint point, boolean enabled) {
        long number = point.port().toLong();
        Port port = new DefaultPort(
                known.get(point.deviceId()),
                point.port(),
                enabled,
                number > 100 ? Port.Type.OCH : Port.Type.OMS,
                0,
                DefaultAnnotations.builder()
                        .putAll(regenerators.contains(point) ? Map.of("regenerator", "r") : Map.of())
                        .putAll(annotated.getOrDefault(point, Map.of()))
                        .build());
        ports.computeIfAbsent(point.deviceId(), id -> new ConcurrentHashMap<>()).put(number, port);
        return port;
    }

    private Device device(String name) {
        return device(name, Map.of());
    }

    private Device device(String name, Map<String, String> more) {
        DefaultAnnotations annotations = DefaultAnnotations.builder()
                .putAll(more)
                .set("name", name)
                .set("driver", "linc-oe")
                .putAll(annotated.getOrDefault(id(name), Map.of()))
                .build();
        return new DefaultDevice(
                PROVIDER,
                id(name),
                RING.contains(name) ? Device.Type.ROADM : Device.Type.TERMINAL_DEVICE,
                "",
                "",
                "",
                "",
                new ChassisId(),
                annotations) {
            @Override
            public <B extends Behaviour> boolean is(Class<B> behaviour) {
                return behaviours.getOrDefault(id(), Map.of()).containsKey(behaviour);
            }

            @Override
            public <B extends Behaviour> B as(Class<B> behaviour) {
                return behaviour.cast(behaviours.get(id()).get(behaviour));
            }
        };
    }

    public Iterable<Device> getDevices() {
        return List.copyOf(known.values());
    }

    public Iterable<Device> getAvailableDevices() {
        return available.stream().map(known::get).toList();
    }

    public Device getDevice(DeviceId id) {
        return known.get(id);
    }

    public boolean isAvailable(DeviceId id) {
        return available.contains(id);
    }

    public MastershipRole getRole(DeviceId id) {
        return isAvailable(id) ? MastershipRole.MASTER : MastershipRole.NONE;
    }

    public long getLastUpdatedInstant(DeviceId id) {
        return sessionChanges.getOrDefault(id, 0L);
    }

    public List<Port> getPorts(DeviceId id) {
        return List.copyOf(ports.getOrDefault(id, Map.of()).values());
    }

    public Port getPort(ConnectPoint point) {
        return ports.getOrDefault(point.deviceId(), Map.of()).get(point.port().toLong());
    }

    public Iterable<Link> getLinks() {
        return List.copyOf(active.values());
    }

    public Link getLink(ConnectPoint from, ConnectPoint to) {
        return active.get(LinkKey.linkKey(from, to));
    }
}
