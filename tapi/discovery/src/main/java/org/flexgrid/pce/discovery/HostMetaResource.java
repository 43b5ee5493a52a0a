package org.flexgrid.pce.discovery;

import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.core.Response;

/** /.well-known/host-meta, as in section 3.1 of RFC 8040. */
@Path("host-meta")
public final class HostMetaResource {
    @GET
    public Response links() {
        return Response.ok(
                        "<XRD xmlns='http://docs.oasis-open.org/ns/xri/xrd-1.0'><Link rel='restconf' href='/restconf'/></XRD>\n",
                        "application/xrd+xml")
                .build();
    }
}
