package org.flexgrid.emulator.rest;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.ws.rs.Consumes;
import javax.ws.rs.DELETE;
import javax.ws.rs.GET;
import javax.ws.rs.NotFoundException;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.MediaType;
import javax.ws.rs.core.UriInfo;
import org.flexgrid.emulator.EmulatorService;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.jspecify.annotations.Nullable;
import org.onlab.osgi.DefaultServiceDirectory;

/** The routes under /onos/flexgrid-emulator/v1. */
@Path("")
@Produces(MediaType.APPLICATION_JSON)
public final class EmulatorResource {
    private final EmulatorService emulator = DefaultServiceDirectory.getService(EmulatorService.class);

    @GET
    @Path("network")
    public String network() {
        return Json.pretty(emulator.blueprint()
                .orElseThrow(() -> new NotFoundException("No network is loaded."))
                .toJson());
    }

    @PUT
    @Path("network")
    public String load(InputStream body, @Context UriInfo uri) throws IOException, InterruptedException {
        Map<String, String> options = new HashMap<>();
        uri.getQueryParameters().forEach((key, values) -> options.put(key, values.get(0)));
        String awaited = Objects.requireNonNullElse(options.remove("wait"), "ports");
        if (!awaited.matches("ports|slices")) {
            throw new InputException("wait is " + Words.quote(awaited) + "; use ports or slices.");
        }
        emulator.load(Source.read("body", body), Element.of("query", options), awaited.equals("ports"));
        Plant plant = emulator.plant();
        return Json.pretty(Json.object()
                .put("nodes", plant.network().nodeCount())
                .put("links", plant.network().linkCount()));
    }

    @GET
    @Path("progress")
    public String progress() {
        return Json.pretty(Json.object()
                .put("devices", emulator.plant().units().size())
                .put("registered", emulator.registered())
                .put("announced", emulator.isAnnounced()));
    }

    /** A form on another site cannot send JSON, so it cannot use a browser's stored login here. */
    @POST
    @Path("faults")
    @Consumes(MediaType.APPLICATION_JSON)
    public void inflict(InputStream body) throws IOException {
        emulator.inflict(JsonReader.read(Source.read("body", body)));
    }

    @GET
    @Path("faults")
    public String faults() {
        return Json.pretty(emulator.faults());
    }

    /** With the query "cut", only that link. */
    @DELETE
    @Path("faults")
    public void repair(@javax.ws.rs.QueryParam("cut") @Nullable String link) {
        emulator.repair(Optional.ofNullable(link));
    }

    @GET
    @Path("light")
    public String light() {
        return Json.pretty(emulator.light());
    }
}
