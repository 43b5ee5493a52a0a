package org.flexgrid.pce.app.rest;

import static org.flexgrid.pce.app.rest.FlexgridResource.ok;
import static org.flexgrid.pce.app.rest.FlexgridResource.query;
import static org.flexgrid.pce.app.rest.FlexgridResource.user;

import java.io.IOException;
import java.io.InputStream;
import javax.ws.rs.Consumes;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.PATCH;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.SecurityContext;
import javax.ws.rs.core.UriInfo;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.json.Arguments;
import org.flexgrid.pce.app.json.OperationsJson;
import org.flexgrid.pce.app.json.RequestPatch;
import org.flexgrid.pce.app.report.MoveReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.ImpactFormat;
import org.onlab.osgi.DefaultServiceDirectory;

/** The routes under /onos/flexgrid/v1 that change, drain and revert. Each has a GET that only tells, since a viewer may use no other method. */
@Path("")
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class OperationsResource {
    private final OperationsService service = DefaultServiceDirectory.getService(OperationsService.class);
    private final FlexgridService network = DefaultServiceDirectory.getService(FlexgridService.class);

    @PATCH
    @Path("connections/{id: [\\s\\S]+}")
    @Query("preview")
    public Response change(
            @PathParam("id") String id, InputStream body, @Context UriInfo uri, @Context SecurityContext login)
            throws IOException, InterruptedException {
        RequestPatch patch = patch(JsonReader.readPatch(Source.read("body", body)));
        return isPreview(uri)
                ? ok(OperationsJson.preview(service.previewChange(id, patch)))
                : made(service.change(id, patch, user(login)));
    }

    @GET
    @Path("changes/{id: [\\s\\S]+}")
    @Query(Query.ANY)
    public Response previewChange(@PathParam("id") String id, @Context UriInfo uri) throws InterruptedException {
        return ok(OperationsJson.preview(
                service.previewChange(id, patch(query(uri).demand()))));
    }

    private RequestPatch patch(Element changes) throws InterruptedException {
        return new RequestPatch(changes, network.currentSnapshot().topology().directory());
    }

    /** A bare "?preview" counts as true, since the other reading would change the network. */
    private static boolean isPreview(UriInfo uri) {
        return query(uri)
                .one("preview")
                .map(Element::flag)
                .orElse(uri.getQueryParameters().containsKey("preview"));
    }

    private Response made(MoveReport move) {
        return ok(OperationsJson.made(move, network.connection(move.connection())));
    }

    @POST
    @Path("connections/{id: [\\s\\S]+}/revert")
    @Query("preview")
    public Response revert(@PathParam("id") String id, @Context UriInfo uri, @Context SecurityContext login)
            throws InterruptedException {
        return isPreview(uri) ? previewRevert(id) : made(service.revert(id, user(login)));
    }

    @GET
    @Path("connections/{id: [\\s\\S]+}/revert")
    public Response previewRevert(@PathParam("id") String id) throws InterruptedException {
        return ok(OperationsJson.preview(service.previewRevert(id)));
    }

    @GET
    @Path("links/{id: [\\s\\S]+}/drain")
    public Response previewLinkDrain(@PathParam("id") String id) throws InterruptedException {
        return ok(OperationsJson.of(service.previewDrain(Drain.Kind.LINK, id)));
    }

    @POST
    @Path("links/{id: [\\s\\S]+}/drain")
    public Response drainLink(@PathParam("id") String id, InputStream body, @Context SecurityContext login)
            throws IOException, InterruptedException {
        return drain(Drain.Kind.LINK, id, body, login);
    }

    @DELETE
    @Path("links/{id: [\\s\\S]+}/drain")
    public Response endLinkDrain(@PathParam("id") String id, @Context SecurityContext login)
            throws InterruptedException {
        service.endDrain(Drain.Kind.LINK, id, user(login));
        return Response.noContent().build();
    }

    @GET
    @Path("nodes/{id: [\\s\\S]+}/drain")
    public Response previewNodeDrain(@PathParam("id") String id) throws InterruptedException {
        return ok(OperationsJson.of(service.previewDrain(Drain.Kind.NODE, id)));
    }

    @POST
    @Path("nodes/{id: [\\s\\S]+}/drain")
    public Response drainNode(@PathParam("id") String id, InputStream body, @Context SecurityContext login)
            throws IOException, InterruptedException {
        return drain(Drain.Kind.NODE, id, body, login);
    }

    @DELETE
    @Path("nodes/{id: [\\s\\S]+}/drain")
    public Response endNodeDrain(@PathParam("id") String id, @Context SecurityContext login)
            throws InterruptedException {
        service.endDrain(Drain.Kind.NODE, id, user(login));
        return Response.noContent().build();
    }

    private Response drain(Drain.Kind kind, String name, InputStream body, SecurityContext login)
            throws IOException, InterruptedException {
        return ok(OperationsJson.of(
                FlexgridResource.saysApply(body)
                        ? service.drain(kind, name, user(login))
                        : service.previewDrain(kind, name)));
    }

    @GET
    @Path("impact")
    @Query({"link", "node", "srlg"})
    public Response impact(@Context UriInfo uri) throws InterruptedException {
        Arguments query = query(uri);
        return ok(ImpactFormat.write(service.impact(query.all("link"), query.all("node"), query.all("srlg"))));
    }
}
