package org.flexgrid.pce.app.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Optional;
import javax.ws.rs.Consumes;
import javax.ws.rs.GET;
import javax.ws.rs.HeaderParam;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.UriInfo;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.json.Arguments;
import org.flexgrid.pce.app.json.OperationsJson;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.MonitoringService;
import org.flexgrid.pce.format.Element;
import org.jspecify.annotations.Nullable;
import org.onlab.osgi.DefaultServiceDirectory;

/** The routes under /onos/flexgrid/v1 for events and metrics. */
@Path("")
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class MonitoringResource {
    private final MonitoringService service = DefaultServiceDirectory.getService(MonitoringService.class);

    @GET
    @Path("events")
    @Query({"after", "last", "limit", "status"})
    public Response events(
            @Context UriInfo uri,
            @HeaderParam("Accept") @Nullable String accept,
            @HeaderParam("Last-Event-ID") @Nullable String lastSeen) {
        Arguments query = FlexgridResource.query(uri);
        boolean isStream = accept != null && accept.contains(MediaType.SERVER_SENT_EVENTS);
        if (query.one(isStream ? "limit" : "status").isPresent()) {
            throw new InputException(
                    isStream ? "query: a stream takes no limit." : "query: status is only for a stream.");
        }
        if (!isStream) {
            return FlexgridResource.ok(
                    OperationsJson.of(service.events(query.eventsAfter(service).orElse(0L), query.eventLimit())));
        }
        // A client that reconnects repeats its first address, so the header comes first.
        long after = lastSeen != null && !lastSeen.isBlank()
                ? Arguments.eventId(Element.of("header", Map.of()).value("Last-Event-ID", lastSeen))
                : query.eventsAfter(service).orElse(0L);
        Optional<FlexgridService> status = query.one("status")
                .filter(Element::flag)
                .map(wanted -> DefaultServiceDirectory.getService(FlexgridService.class));
        return Response.ok(new EventStream(service, after, status), MediaType.SERVER_SENT_EVENTS + "; charset=utf-8")
                .header("Cache-Control", "no-store")
                .header("X-Accel-Buffering", "no")
                .header("X-Content-Type-Options", "nosniff")
                .build();
    }

    @GET
    @Path("metrics")
    public Response metrics() {
        return Response.ok(service.metrics().getBytes(UTF_8), "text/plain; version=0.0.4; charset=utf-8")
                .header("X-Content-Type-Options", "nosniff")
                .build();
    }
}
