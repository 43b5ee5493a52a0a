package org.flexgrid.netconf.rest;

import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;
import javax.ws.rs.core.MediaType;
import org.flexgrid.netconf.onos.OpticalDevices;
import org.onosproject.rest.AbstractWebResource;

/** How this controller's sessions stand. */
@Path("devices")
public final class DevicesResource extends AbstractWebResource {
    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public String devices() {
        return get(OpticalDevices.class).status().toString();
    }
}
