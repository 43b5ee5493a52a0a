package org.flexgrid.pce.sandbox.devices;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.devices.Tracer.Beam;

/** Reads every server, has yanglint judge its configuration by the published models, and follows the light. It asks no controller. */
final class DatastoreWitness {
    private final Servers servers;
    private final Programs programs;

    private record Reading(String name, Optional<Xml> data, Optional<String> fault) {}

    private DatastoreWitness(Servers servers, Programs programs) {
        this.servers = servers;
        this.programs = programs;
    }

    static ObjectNode light(Servers servers, Cabling cabling) throws IOException, InterruptedException {
        DatastoreWitness witness = new DatastoreWitness(servers, Programs.obtain(new PrintWriter(Writer.nullWriter())));
        Tracer tracer = new Tracer();
        Map<String, Xml> dataByName = new LinkedHashMap<>();
        for (Reading reading : Parallel.map(servers.all(), witness::read)) {
            reading.data().ifPresent(data -> dataByName.put(reading.name(), data));
            reading.fault().ifPresent(cause -> tracer.fault(reading.name(), cause.replaceFirst("[.]$", "")));
        }
        List<Beam> beams = servers.kind() == DeviceKind.OPENCONFIG
                ? OpenConfigReading.beams(
                        dataByName, servers.all().stream().map(Server::name).toList(), cabling.undiscoverable(), tracer)
                : OpenRoadmReading.beams(dataByName, tracer);
        ObjectNode json = Json.object().set("beams", Json.array(beams, Beam::toJson));
        return json.set("faults", Json.strings(tracer.faults()));
    }

    private Reading read(Server server) throws IOException, InterruptedException {
        if (!server.isRunning()) {
            return new Reading(server.name(), Optional.empty(), Optional.of("its server is not running"));
        }
        Xml configuration;
        Xml state;
        try (NetconfSession session = server.connect()) {
            configuration = session.configuration(servers.kind());
            state = session.state(servers.kind());
        } catch (IOException e) {
            return new Reading(server.name(), Optional.empty(), Optional.of("it cannot be read. " + e.getMessage()));
        }
        return new Reading(server.name(), Optional.of(state), invalidity(configuration));
    }

    private Optional<String> invalidity(Xml configuration) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("flexgrid-yanglint");
        try {
            // Its search path cannot hold a colon, which the sandbox's folder may have.
            Path models = Files.createSymbolicLink(scratch.resolve("models"), servers.modelsFolder())
                    .getFileName();
            List<String> command = new ArrayList<>(List.of("-i", "-t", "config", "-p", models.toString()));
            servers.kind()
                    .modules()
                    .forEach(module ->
                            command.add(models.resolve(module + ".yang").toString()));
            command.add("running.xml");
            Files.writeString(
                    scratch.resolve("running.xml"),
                    configuration.children().stream().map(Xml::toString).collect(joining()));
            return new Yanglint(programs)
                    .complaint(command, scratch)
                    .map(cause -> "yanglint finds its configuration invalid: " + cause);
        } finally {
            Folders.delete(scratch);
        }
    }
}
