package org.flexgrid.pce.app.rest;

import java.io.IOException;
import java.io.InputStream;
import javax.ws.rs.Consumes;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.SecurityContext;
import org.flexgrid.pce.app.json.RecoveryJson;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.RecoveryService;
import org.flexgrid.pce.format.Source;
import org.onlab.osgi.DefaultServiceDirectory;

/** The routes under /onos/flexgrid/v1 for backups, the quarantine and the storage. */
@Path("")
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class RecoveryResource {
    private final RecoveryService service = DefaultServiceDirectory.getService(RecoveryService.class);
    private final FlexgridService network = DefaultServiceDirectory.getService(FlexgridService.class);

    @GET
    @Path("export")
    public Response export() throws InterruptedException {
        return FlexgridResource.ok(RecoveryJson.backup(service.export(), network.currentSnapshot()));
    }

    @POST
    @Path("import")
    public Response importAll(InputStream body, @Context SecurityContext login)
            throws IOException, InterruptedException {
        return FlexgridResource.ok(
                RecoveryJson.of(service.importAll(Source.read("body", body), FlexgridResource.user(login))));
    }

    @GET
    @Path("quarantine")
    public Response quarantine() {
        return FlexgridResource.ok(
                RecoveryJson.of(service.quarantine(), network.snapshot().topology()));
    }

    @DELETE
    @Path("quarantine/{id: [\\s\\S]+}")
    public Response removeQuarantined(@PathParam("id") String id, @Context SecurityContext login) {
        service.removeQuarantined(id, FlexgridResource.user(login));
        return Response.noContent().build();
    }

    @GET
    @Path("storage")
    public Response storage() {
        return FlexgridResource.ok(RecoveryJson.of(service.storage()));
    }

    @DELETE
    @Path("storage/alarms")
    public Response clearAlarms(@Context SecurityContext login) {
        return FlexgridResource.ok(RecoveryJson.of(service.clearAlarms(FlexgridResource.user(login))));
    }
}
