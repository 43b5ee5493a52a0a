package org.flexgrid.pce.sandbox.devices;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** The servers of one folder. Its devices.json lists them, and its folder "devices" holds the rest. */
public final class Servers {
    private static final String LIST = "devices.json";

    /** netconfd drops the first state that it meets in a startup file. */
    private static final String SPARE_STATE = Xml.qualified("netconf", "urn:ietf:params:xml:ns:netmod:notification");

    private final Path dir;
    private final DeviceKind kind;
    private final List<Server> all = new ArrayList<>();

    private Servers(Path dir, DeviceKind kind) {
        this.dir = dir.toAbsolutePath().normalize();
        this.kind = kind;
    }

    /**
     * Starts a single server, in place of any that the folder had. The XML is a device's data, bare or in an element such as
     * {@code data}. What belongs to other models is left out.
     */
    public static Servers startOne(Path dir, Models models, String name, String xml, boolean hasCandidate)
            throws IOException, InterruptedException {
        Xml top = Xml.parse(Xml.node("top", xml.replaceFirst("^\\s*<\\?xml[^>]*>", "")));
        List<Xml> roots = top.children().stream()
                .flatMap(part ->
                        (part.namespace().equals(NetconfSession.BASE) ? part.children() : List.of(part)).stream())
                .filter(part -> models.kind().roots().contains(Xml.qualified(part.name(), part.namespace())))
                .toList();
        if (roots.isEmpty()) {
            throw new InputException("the XML of " + Words.quote(name) + " has no data of " + models.kind() + ".");
        }
        Servers servers = create(
                dir, models, Map.of(name, roots.stream().map(Xml::toString).collect(joining())), hasCandidate);
        servers.startOrStop();
        return servers;
    }

    /** Lays them out, in the order of the map, in place of any that the folder had. */
    static Servers create(Path dir, Models models, Map<String, String> dataByName, boolean hasCandidate)
            throws IOException, InterruptedException {
        Optional<Servers> earlier = find(dir);
        if (earlier.isPresent()) {
            earlier.get().delete();
        }
        Servers servers = new Servers(dir, models.kind());
        Folders.delete(servers.folder());
        models.write(servers.modelsFolder());
        Files.writeString(servers.folder().resolve("kind"), models.kind().toString());
        int firstPort = Ports.freeRange(dataByName.size());
        StringJoiner list = new StringJoiner(",\n  ", "[\n  ", "\n]\n");
        for (Map.Entry<String, String> device : dataByName.entrySet()) {
            Server server = servers.add(device.getKey(), firstPort + servers.all.size());
            server.create(Xml.qualified("config", NetconfSession.BASE, SPARE_STATE, device.getValue()), hasCandidate);
            list.add(Json.object()
                    .put("name", server.name())
                    .put("port", server.port())
                    .put("username", server.username())
                    .put("password", server.password())
                    .toString());
        }
        Credentials.writeSecret(servers.list(), list.toString());
        return servers;
    }

    /** Those of a folder, whether or not they run. */
    public static Optional<Servers> find(Path dir) throws IOException {
        Path kind = dir.resolve("devices/kind");
        if (!Files.exists(dir.resolve(LIST)) || !Files.exists(kind)) {
            return Optional.empty();
        }
        Servers servers = new Servers(dir, DeviceKind.named(Files.readString(kind)));
        for (JsonNode entry : new ObjectMapper().readTree(servers.list().toFile())) {
            servers.add(entry.path("name").asText(), entry.path("port").asInt());
        }
        return Optional.of(servers);
    }

    /** The file with each one's name, port and login. */
    public Path list() {
        return dir.resolve(LIST);
    }

    private Server add(String name, int port) {
        Server server = new Server(this, folder().resolve(String.valueOf(all.size() + 1)), name, port);
        all.add(server);
        return server;
    }

    public DeviceKind kind() {
        return kind;
    }

    public Models models() throws IOException {
        return Models.read(kind, modelsFolder());
    }

    public List<Server> all() {
        return List.copyOf(all);
    }

    public Server named(String name) {
        return all.stream()
                .filter(server -> server.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("no server is named " + Words.quote(name) + "."));
    }

    /** Starts those that do not run. */
    public void start() throws IOException, InterruptedException {
        Parallel.map(all, server -> {
            server.start();
            return server;
        });
    }

    /** Starts all, or leaves none running. */
    void startOrStop() throws IOException, InterruptedException {
        boolean isStarted = false;
        try {
            start();
            isStarted = true;
        } finally {
            if (!isStarted) {
                stop();
            }
        }
    }

    /** Gives false where none was running. */
    public boolean stop() throws IOException, InterruptedException {
        List<Boolean> ran = Parallel.map(all, server -> {
            boolean wasRunning = server.isRunning();
            server.kill();
            return wasRunning;
        });
        Optional<RunFolder> run = existingRunFolder();
        if (run.isPresent()) {
            Folders.delete(run.get().path());
        }
        Files.deleteIfExists(runLink());
        return ran.contains(true);
    }

    /** Stops them, and leaves nothing of them in the folder. */
    public void delete() throws IOException, InterruptedException {
        stop();
        Files.deleteIfExists(list());
        Folders.delete(folder());
    }

    Path folder() {
        return dir.resolve("devices");
    }

    /** The models as they were published. */
    Path modelsFolder() {
        return folder().resolve("models");
    }

    private Path runLink() {
        return folder().resolve("run");
    }

    Optional<RunFolder> existingRunFolder() throws IOException {
        return RunFolder.find(runLink());
    }

    synchronized RunFolder runFolder() throws IOException, InterruptedException {
        Optional<RunFolder> run = existingRunFolder();
        return run.isPresent()
                ? run.get()
                : RunFolder.create(runLink(), Programs.obtain(new PrintWriter(Writer.nullWriter())), models());
    }
}
