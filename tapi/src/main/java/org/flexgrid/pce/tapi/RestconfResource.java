package org.flexgrid.pce.tapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.OPTIONS;
import javax.ws.rs.PATCH;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.Produces;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.HttpHeaders;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.SecurityContext;
import javax.ws.rs.core.UriInfo;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.tapi.context.Datastore;
import org.flexgrid.pce.tapi.context.Domain;
import org.flexgrid.pce.tapi.order.Orders;
import org.flexgrid.pce.tapi.restconf.Bodies;
import org.flexgrid.pce.tapi.restconf.DataPath;
import org.flexgrid.pce.tapi.restconf.ErrorMapper;
import org.flexgrid.pce.tapi.restconf.Replies;
import org.flexgrid.pce.tapi.restconf.RestconfException;
import org.flexgrid.pce.tapi.restconf.RestconfException.Tag;
import org.flexgrid.pce.tapi.restconf.Selection;
import org.onlab.osgi.DefaultServiceDirectory;

/** The routes under /restconf. All data can be read by its own path, and a service can be written as a whole. */
@Path("")
@Produces({Replies.YANG_JSON, MediaType.APPLICATION_JSON + ";qs=0.9"})
public final class RestconfResource {
    private static final String DATA = "{path: data(/.*)?}";
    private static final String SERVICE = "connectivity-service";
    private static final List<String> SERVICES = List.of("context", "connectivity-context");
    private static final List<String> ONE_SERVICE = List.of("context", "connectivity-context", SERVICE);

    private final FlexgridService service = DefaultServiceDirectory.getService(FlexgridService.class);
    private final UriInfo uri;

    public RestconfResource(@Context UriInfo uri) {
        this.uri = uri;
    }

    @GET
    public Response root() {
        ObjectNode json = Json.object();
        json.putObject("data");
        json.putObject("operations");
        return reply("ietf-restconf:restconf", json.put("yang-library-version", Datastore.LIBRARY_VERSION));
    }

    @GET
    @Path("yang-library-version")
    public Response libraryVersion() {
        return reply("ietf-restconf:yang-library-version", TextNode.valueOf(Datastore.LIBRARY_VERSION));
    }

    @GET
    @Path("operations")
    public Response operations() {
        return reply("ietf-restconf:operations", Json.object());
    }

    @POST
    @Path("operations/{name}")
    public Response invoke(@PathParam("name") String name) {
        return ErrorMapper.answer(new RestconfException(
                        Tag.NOT_IMPLEMENTED,
                        "The operation " + Words.quote(name)
                                + " is not supported. Read and write the data under /restconf/data."))
                .build();
    }

    @GET
    @Path(DATA)
    public Response read() {
        DataPath.Target target = path().in(Datastore.of(new Domain(service.domain())));
        return reply(target.name, target.node);
    }

    @POST
    @Path(DATA)
    public Response create(InputStream body, @Context HttpHeaders headers, @Context SecurityContext login)
            throws IOException, InterruptedException {
        if (!path().is(SERVICES, false)) {
            return notAllowed();
        }
        return created(orders(login).create(entry(body, headers)));
    }

    @PUT
    @Path(DATA)
    public Response replace(InputStream body, @Context HttpHeaders headers, @Context SecurityContext login)
            throws IOException, InterruptedException {
        if (!path().is(ONE_SERVICE, true)) {
            return notAllowed();
        }
        return orders(login).replace(path().key(), entry(body, headers))
                ? created(path().key())
                : Response.noContent().build();
    }

    @PATCH
    @Path(DATA)
    public Response merge(InputStream body, @Context HttpHeaders headers, @Context SecurityContext login)
            throws IOException, InterruptedException {
        if (!path().is(ONE_SERVICE, true)) {
            return notAllowed();
        }
        orders(login).merge(path().key(), entry(body, headers));
        return Response.noContent().build();
    }

    @DELETE
    @Path(DATA)
    public Response delete(@Context SecurityContext login) throws InterruptedException {
        if (!path().is(ONE_SERVICE, true)) {
            return notAllowed();
        }
        return (orders(login).delete(path().key()) ? Response.noContent() : Response.accepted()).build();
    }

    @OPTIONS
    @Path(DATA)
    public Response options() {
        return Response.ok()
                .allow(methods())
                .header("Accept-Patch", Replies.YANG_JSON)
                .build();
    }

    /** With its escapes, since a key may hold a slash or a comma. */
    private DataPath path() {
        return new DataPath(uri.getPath(false).replaceFirst("^/*data", ""));
    }

    private String[] methods() {
        return ("OPTIONS HEAD GET"
                        + (path().is(SERVICES, false)
                                ? " POST"
                                : path().is(ONE_SERVICE, true) ? " PUT PATCH DELETE" : ""))
                .split(" ");
    }

    private Response notAllowed() {
        return ErrorMapper.answer(
                        new RestconfException(
                                Tag.NOT_ALLOWED,
                                "Only a whole service can be written: POST it to connectivity-context, or PUT, PATCH or DELETE connectivity-service=UUID."))
                .allow(methods())
                .build();
    }

    private Orders orders(SecurityContext login) {
        Selection.allowOnly(uri.getQueryParameters(), List.of());
        return new Orders(
                service,
                DefaultServiceDirectory.getService(OperationsService.class),
                login.getUserPrincipal().getName());
    }

    /** Any type but XML and a YANG Patch is read as JSON, since clients are careless with it. */
    private static Element entry(InputStream body, HttpHeaders headers) throws IOException {
        String type = Objects.requireNonNullElse(headers.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
        if (type.contains("xml") || type.contains("yang-patch")) {
            throw new RestconfException(
                    Tag.MEDIA_TYPE, Words.quote(type) + " is not supported. Send " + Replies.YANG_JSON + ".");
        }
        return Bodies.readEntry(body, SERVICE);
    }

    private Response created(String uuid) {
        return Response.created(
                        URI.create(uri.getBaseUri() + "data/tapi-common:context/tapi-connectivity:connectivity-context/"
                                + SERVICE + "=" + URLEncoder.encode(uuid, UTF_8).replace("+", "%20")))
                .build();
    }

    private Response reply(String name, JsonNode node) {
        return Replies.of(200, name, node, Selection.of(uri.getQueryParameters()))
                .build();
    }
}
