package org.flexgrid.pce.app.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.ws.rs.Consumes;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.SecurityContext;
import javax.ws.rs.core.UriInfo;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.json.Arguments;
import org.flexgrid.pce.app.json.ConnectionJson;
import org.flexgrid.pce.app.json.DemandRequests;
import org.flexgrid.pce.app.json.NetworkJson;
import org.flexgrid.pce.app.json.PlanJson;
import org.flexgrid.pce.app.json.PlanRequests;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.app.report.StatusReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanCsv;
import org.flexgrid.pce.registry.Solvers;
import org.jspecify.annotations.Nullable;
import org.onlab.osgi.DefaultServiceDirectory;

/** The routes under /onos/flexgrid/v1. */
@Path("")
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class FlexgridResource {
    private final FlexgridService service = DefaultServiceDirectory.getService(FlexgridService.class);

    @GET
    @Path("status")
    public Response status(@Context SecurityContext login) {
        StatusReport status = service.status();
        return ok(Json.object()
                .put("revision", status.revision())
                .<ObjectNode>set("configurationFaults", Json.strings(status.configurationFaults()))
                .put("user", user(login))
                .put("canWrite", login.isUserInRole("admin"))
                .set("solvers", Json.strings(Solvers.names())));
    }

    @GET
    @Path("openapi.json")
    public Response description() throws IOException {
        try (InputStream json = requireNonNull(FlexgridResource.class.getResourceAsStream("openapi.json"))) {
            return Response.ok(json.readAllBytes(), MediaType.APPLICATION_JSON_TYPE)
                    .build();
        }
    }

    @GET
    @Path("network")
    public Response network() {
        return ok(NetworkJson.of(service.network()));
    }

    @GET
    @Path("spectrum")
    public Response spectrum() {
        return ok(NetworkJson.of(service.spectrum()));
    }

    @GET
    @Path("paths")
    @Query(Query.ANY)
    public Response pathForViewer(@Context UriInfo uri) {
        return path(query(uri).demand());
    }

    @POST
    @Path("paths")
    public Response path(InputStream body) throws IOException {
        return path(read(body));
    }

    private Response path(Element demand) {
        Request request = DemandRequests.forPath(service, demand);
        return ok(ConnectionJson.path(request.demand(), service.path(request)));
    }

    @POST
    @Path("connections")
    public Response add(InputStream body, @Context UriInfo uri, @Context SecurityContext login)
            throws IOException, InterruptedException {
        FlexgridService.Added added = DemandRequests.add(service, read(body), user(login));
        JsonNode json = ConnectionJson.of(added.connection());
        return added.isNew() ? located(201, json, uri) : ok(json);
    }

    @GET
    @Path("connections")
    @Query({"state", "node", "link", "label", "limit", "after", "format"})
    public Response connections(@QueryParam("format") @Nullable String format, @Context UriInfo uri) {
        JsonNode json = ConnectionJson.of(service.connections(query(uri).connections()));
        return wantsCsv(format) ? csv(PlanCsv.ofConnections(json.path("connections"))) : ok(json);
    }

    @GET
    @Path("connections/{id: [\\s\\S]+}")
    public Response connection(@PathParam("id") String id) {
        return ok(ConnectionJson.of(service.connection(id)));
    }

    /** Not below the connection's own address, since an id may have slashes. */
    @GET
    @Path("explanations/{id: [\\s\\S]+}")
    public Response explanation(@PathParam("id") String id) {
        return ok(ConnectionJson.of(service.explain(id)));
    }

    @DELETE
    @Path("connections/{id: [\\s\\S]+}")
    public Response remove(@PathParam("id") String id, @Context SecurityContext login) throws InterruptedException {
        return service.remove(List.of(id), user(login)).isEmpty()
                ? Response.noContent().build()
                : answer(
                                202,
                                Json.object()
                                        .put("id", id)
                                        .put(
                                                "message",
                                                "It keeps its spectrum until all its devices have dropped their rules."))
                        .build();
    }

    @POST
    @Path("plans")
    @Query(Query.ANY)
    public Response startPlan(InputStream body, @Context UriInfo uri) throws IOException, InterruptedException {
        Map<String, String> settings = new LinkedHashMap<>();
        uri.getQueryParameters().forEach((key, values) -> settings.put(key, values.get(0)));
        Source file = Source.read(Objects.requireNonNullElse(settings.remove("file"), "body"), body);
        return located(202, PlanJson.of(PlanRequests.start(service, file, Element.of("query", settings))), uri);
    }

    @POST
    @Path("plans/{id}/finish")
    public Response finishPlan(@PathParam("id") String id) throws InterruptedException {
        return ok(PlanJson.of(service.finishPlan(id)));
    }

    @GET
    @Path("plans")
    public Response plans() throws InterruptedException {
        return ok(PlanJson.of(service.plans()));
    }

    @GET
    @Path("plans/{id}")
    @Query("format")
    public Response plan(@PathParam("id") String id, @QueryParam("format") @Nullable String format)
            throws InterruptedException {
        PlanReport report = service.plan(id);
        JsonNode json = PlanJson.of(report);
        if (wantsCsv(format) && report.plan().isEmpty()) {
            throw RefusedException.conflict(
                    "NOT_DONE", "The plan " + id + " is " + report.state() + ", so it has no rows yet.");
        }
        return wantsCsv(format) ? csv(PlanCsv.ofPlan(json)) : ok(json);
    }

    @DELETE
    @Path("plans/{id}")
    public Response cancelPlan(@PathParam("id") String id) throws InterruptedException {
        return ok(PlanJson.of(service.cancelPlan(id)));
    }

    @POST
    @Path("plans/{id}/apply")
    public Response apply(@PathParam("id") String id, @Context SecurityContext login) throws InterruptedException {
        return ok(ConnectionJson.applied(id, service.apply(id, user(login))));
    }

    @GET
    @Path("defragment")
    public Response previewDefragmentation() throws InterruptedException {
        return ok(PlanJson.of(service.defragment(false, "")));
    }

    @POST
    @Path("defragment")
    public Response defragment(InputStream body, @Context SecurityContext login)
            throws IOException, InterruptedException {
        return ok(PlanJson.of(service.defragment(saysApply(body), user(login))));
    }

    /** The body may be empty. */
    static boolean saysApply(InputStream body) throws IOException {
        Source source = Source.read("body", body);
        Element options = source.text().isBlank() ? Element.of("body", Map.of()) : JsonReader.read(source);
        options.allowOnly(List.of("apply"));
        return options.find("apply").map(Element::flag).orElse(false);
    }

    static String user(SecurityContext login) {
        return login.getUserPrincipal().getName();
    }

    static Arguments query(UriInfo uri) {
        return new Arguments("query", uri.getQueryParameters());
    }

    private static Element read(InputStream body) throws IOException {
        return JsonReader.read(Source.read("body", body));
    }

    private static boolean wantsCsv(@Nullable String format) {
        if (format != null && !format.matches("json|csv")) {
            throw new InputException("format is " + Words.quote(format) + "; use json or csv.");
        }
        return "csv".equals(format);
    }

    private static Response csv(String text) {
        return Response.ok(text.getBytes(UTF_8), "text/csv; charset=utf-8")
                .header("X-Content-Type-Options", "nosniff")
                .build();
    }

    static Response ok(JsonNode json) {
        return answer(200, json).build();
    }

    private static Response located(int status, JsonNode json, UriInfo uri) {
        return answer(status, json)
                .location(uri.getAbsolutePathBuilder()
                        .path("{id}")
                        .build(json.path("id").asText()))
                .build();
    }

    static Response.ResponseBuilder answer(int status, JsonNode json) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header("X-Content-Type-Options", "nosniff")
                .entity((Json.pretty(json) + "\n").getBytes(UTF_8));
    }
}
