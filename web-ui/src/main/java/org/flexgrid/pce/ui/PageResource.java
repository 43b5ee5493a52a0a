package org.flexgrid.pce.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.core.Response;

/** Serves the files under /onos/flexgrid/ui/. */
@Path("")
public final class PageResource {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    @GET
    public Response index() {
        return file("index.html");
    }

    @GET
    @Path("{name}")
    public Response file(@PathParam("name") String name) {
        return PageFiles.read(name)
                .map(text -> Response.ok(
                        text.getBytes(UTF_8), TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8"))
                .orElseGet(() -> Response.status(Response.Status.NOT_FOUND))
                .header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-cache")
                .build();
    }
}
