package org.flexgrid.pce.sandbox.probe;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.Produces;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.MediaType;
import org.onlab.util.KryoNamespace;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.CltSignalType;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.OchSignal;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.Port;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.intent.Key;
import org.onosproject.net.intent.OpticalCircuitIntent;
import org.onosproject.net.intent.OpticalConnectivityIntent;
import org.onosproject.net.resource.DiscreteResource;
import org.onosproject.net.resource.DiscreteResourceId;
import org.onosproject.net.resource.Resource;
import org.onosproject.net.resource.ResourceAdminService;
import org.onosproject.net.resource.ResourceId;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.net.resource.Resources;
import org.onosproject.rest.AbstractWebResource;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageService;

/** Uses ONOS's Java API as another application would, and shows what ONOS's own REST does not. */
@Path("")
@Produces(MediaType.APPLICATION_JSON)
public final class ProbeResource extends AbstractWebResource {

    private final IntentService intents = get(IntentService.class);
    private final ResourceService resources = get(ResourceService.class);
    private final ApplicationId application = get(CoreService.class).registerApplication("org.flexgrid.probe");

    /** Every reserved port, and the number of reserved slices on each, whoever holds them. */
    @GET
    @Path("reservations")
    public String reservations() {
        ObjectNode found = mapper().createObjectNode();
        DeviceService devices = get(DeviceService.class);
        for (Device device : devices.getDevices()) {
            for (Port port : devices.getPorts(device.id())) {
                DiscreteResourceId id =
                        Resources.discrete(device.id(), port.number()).id();
                int held = resources.getResourceAllocations(id).size()
                        + resources.getResourceAllocations(id, OchSignal.class).size();
                if (held > 0) {
                    found.put(device.id() + "/" + port.number().toLong(), held);
                }
            }
        }
        return found.toString();
    }

    /** Reserves the channel (n, m) on a port, behind Flexgrid PCE's back. */
    @POST
    @Path("holds")
    public void hold(@QueryParam("port") String port, @QueryParam("n") int n, @QueryParam("m") int m) {
        if (resources
                .allocate(holder(), BareLightpath.slices(ConnectPoint.deviceConnectPoint(port), n, m))
                .isEmpty()) {
            throw new IllegalStateException("The slices are not free.");
        }
    }

    @DELETE
    @Path("holds")
    public void releaseHolds() {
        resources.release(holder());
    }

    /** Leaves a device as ONOS's registrar does when it hears of it before it is the master. */
    @DELETE
    @Path("resources")
    public void unregister(@QueryParam("device") String device) {
        List<ResourceId> ids = new ArrayList<>();
        collect(Resources.discrete(DeviceId.deviceId(device)).resource(), ids);
        if (!get(ResourceAdminService.class).unregister(ids)) {
            throw new IllegalStateException("Some are reserved.");
        }
    }

    private void collect(Resource resource, List<ResourceId> ids) {
        if (resource instanceof DiscreteResource && !resource.isTypeOf(OchSignal.class)) {
            resources.getRegisteredResources(((DiscreteResource) resource).id()).forEach(child -> collect(child, ids));
        }
        ids.add(resource.id());
    }

    private Key holder() {
        return Key.of("holds", application);
    }

    /** {@code via} has the two ports of each link of a suggested path, and {@code channel} the number of a 50 GHz channel. */
    @POST
    @Path("intents/{key}")
    public void submit(
            @PathParam("key") String key,
            @QueryParam("from") String from,
            @QueryParam("to") String to,
            @QueryParam("via") List<String> via,
            @QueryParam("channel") List<Integer> channel) {
        intents.submit(OpticalConnectivityIntent.builder()
                .appId(application)
                .key(Key.of(key, application))
                .signalType(OduSignalType.ODU4)
                .bidirectional(true)
                .src(ConnectPoint.deviceConnectPoint(from))
                .dst(ConnectPoint.deviceConnectPoint(to))
                .suggestedPath(Optional.of(via)
                        .filter(ports -> !ports.isEmpty())
                        .map(ProbeResource::points)
                        .map(BareLightpath::path))
                .ochSignal(channel.stream()
                        .map(number -> OchSignal.newDwdmSlot(ChannelSpacing.CHL_50GHZ, number))
                        .findFirst())
                .build());
    }

    /** Between two client ports. ONOS submits an OpticalConnectivityIntent of its own under it. */
    @POST
    @Path("circuits/{key}")
    public void submitCircuit(
            @PathParam("key") String key, @QueryParam("from") String from, @QueryParam("to") String to) {
        intents.submit(OpticalCircuitIntent.builder()
                .appId(application)
                .key(Key.of(key, application))
                .signalType(CltSignalType.CLT_100GBE)
                .bidirectional(true)
                .src(ConnectPoint.deviceConnectPoint(from))
                .dst(ConnectPoint.deviceConnectPoint(to))
                .build());
    }

    private static List<ConnectPoint> points(List<String> ports) {
        return ports.stream().map(ConnectPoint::deviceConnectPoint).collect(toList());
    }

    /** Withdraws the intent, and does not purge it. */
    @DELETE
    @Path("intents/{key}")
    public void withdraw(@PathParam("key") String key) {
        intents.withdraw(intents.getIntent(Key.of(key, application)));
    }

    /** Starts to listen to Flexgrid PCE's events, and gives those heard since the last call, as "id TYPE". */
    @POST
    @Path("events")
    public String events() {
        return mapper().createObjectNode()
                .set("events", mapper().valueToTree(Eavesdropper.heard()))
                .toString();
    }

    /** Deletes a connection's record behind Flexgrid PCE's back, as a storage that loses it does. */
    @DELETE
    @Path("records/{id}")
    public void dropRecord(@PathParam("id") String id) {
        get(StorageService.class)
                .<String, String>consistentMapBuilder()
                .withName("flexgrid-connections")
                .withSerializer(Serializer.using(KryoNamespace.newBuilder().build()))
                .build()
                .remove(id);
    }

    /** The heap that is in use after a collection. */
    @POST
    @Path("heap")
    public String heap() {
        System.gc();
        return mapper().createObjectNode()
                .put(
                        "bytes",
                        Runtime.getRuntime().totalMemory()
                                - Runtime.getRuntime().freeMemory())
                .toString();
    }

    /** All the bytes that the web server's threads have allocated so far, by the id of each. */
    @GET
    @Path("allocations")
    public String allocations() throws JMException {
        ObjectNode bytes = mapper().createObjectNode();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("qtp")) {
                bytes.put(String.valueOf(thread.getId()), (Long) ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME),
                                "getThreadAllocatedBytes",
                                new Object[] {thread.getId()},
                                new String[] {"long"}));
            }
        }
        return bytes.toString();
    }

    /** Leaves a port's key in the resource store locked, as a controller does that dies while it commits. */
    @POST
    @Path("locks")
    public void lock(@QueryParam("port") String port, @QueryParam("noted") boolean isNoted)
            throws ReflectiveOperationException {
        KeyLock.lock(ConnectPoint.deviceConnectPoint(port), isNoted);
    }

    /** Times ONOS alone on a ready-made two-way lightpath, given as all the ports that it passes. */
    @POST
    @Path("bare")
    public String bare(@QueryParam("port") List<String> ports, @QueryParam("n") int n, @QueryParam("m") int m)
            throws InterruptedException {
        BareLightpath lightpath = new BareLightpath(application, points(ports), n, m);
        return mapper().createObjectNode()
                .put(
                        "nanos",
                        lightpath
                                .timeSetUp(intents, resources, get(FlowRuleService.class))
                                .toNanos())
                .toString();
    }
}
