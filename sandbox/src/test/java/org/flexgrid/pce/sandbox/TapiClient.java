package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.sandbox.devices.Yanglint;

/** Speaks T-API to a sandbox. Where the models are at hand, yanglint judges every reply that {@link #read} gives. */
final class TapiClient {
    static final String CONTEXT = Rest.TAPI_CONTEXT;
    static final String SERVICES = Rest.TAPI_SERVICES;
    static final String SERVICE = SERVICES + "/connectivity-service=";

    private static final Path MODELS = Path.of(System.getProperty("pce.data", ""), "yang/tapi-2.1.3");

    final Rest rest;
    private final Path folder;

    TapiClient(Rest rest, Path folder) {
        this.rest = rest.atRoot().with("Content-Type", "application/yang-data+json");
        this.folder = folder;
    }

    static boolean hasModels() {
        return Files.isDirectory(MODELS);
    }

    /** With every reference and every least number of entries checked. */
    JsonNode context() throws Exception {
        String text;
        try (InputStream body = rest.open(CONTEXT).body()) {
            text = new String(body.readAllBytes(), UTF_8);
        }
        assertThat(complaint("data", text)).isEmpty();
        return new ObjectMapper().readTree(text).required("tapi-common:context");
    }

    /** yanglint takes only whole trees, so the reply is put below the nodes of its path. */
    JsonNode read(String path) throws Exception {
        JsonNode reply = rest.get(path).ok();
        String[] steps = path.replaceFirst("^/restconf/data/", "")
                .replaceFirst("[?].*", "")
                .split("/");
        JsonNode tree = reply;
        for (int i = steps.length - 2; i >= 0; i--) {
            String[] step = steps[i].split("=");
            ObjectNode parent = Json.object();
            if (step.length == 1) {
                parent.set(step[0], tree);
            } else {
                parent.putArray(step[0])
                        .addObject()
                        .put(step[0].equals("end-point") ? "local-id" : "uuid", step[1])
                        .setAll((ObjectNode) tree);
            }
            tree = parent;
        }
        assertThat(complaint("get", tree.toString())).as(path).isEmpty();
        assertThat(reply).hasSize(1);
        return reply.elements().next();
    }

    Optional<String> complaint(String type, String json) throws Exception {
        if (!hasModels()) {
            return Optional.empty();
        }
        List<String> arguments = new ArrayList<>(List.of("-t", type));
        try (Stream<Path> files = Files.list(MODELS)) {
            files.map(file -> file.toAbsolutePath().toString())
                    .filter(name -> name.endsWith(".yang"))
                    .sorted()
                    .forEach(arguments::add);
        }
        arguments.add(Files.writeString(folder.resolve("reply.json"), json)
                .getFileName()
                .toString());
        return Yanglint.obtain(new PrintWriter(System.err, true, UTF_8)).complaint(arguments, folder);
    }

    JsonNode service(String uuid) throws Exception {
        return read(SERVICE + uuid).required(0);
    }

    static JsonNode named(JsonNode list, String name) {
        return SystemTest.items(list).stream()
                .filter(entry ->
                        entry.path("name").path(0).path("value").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing is named " + name));
    }

    /** By name, the UUID of each service interface point, node and link. */
    Map<String, String> uuids() throws Exception {
        JsonNode context = rest.get(
                        CONTEXT + "?fields=service-interface-point/name;topology-context/topology(node/name;link/name)")
                .ok();
        return Stream.of("service-interface-point", "node", "link")
                .flatMap(list -> SystemTest.items(context.findPath(list)).stream())
                .collect(toMap(
                        entry -> entry.findPath("value").asText(),
                        entry -> entry.path("uuid").asText()));
    }

    /** JSON that is written with single quotes, and with &lt;Seattle/101&gt; for the UUID of what is so named. */
    String fill(String json) throws Exception {
        Map<String, String> uuids = uuids();
        return Pattern.compile("<([^>]+)>")
                .matcher(json.replace('\'', '"'))
                .replaceAll(name -> requireNonNull(uuids.get(name.group(1)), name.group()));
    }

    static String ends(String source, String target, String ofEach) {
        String end = "{'local-id': '%s', 'service-interface-point': {'service-interface-point-uuid': '<%s>'}%s}";
        return "'end-point': [" + end.formatted("a", source, ofEach) + ", " + end.formatted("z", target, ofEach) + "]";
    }

    static String size(String value, String unit) {
        return "'requested-capacity': {'total-size': {'value': '" + value + "', 'unit': '" + unit + "'}}";
    }

    Rest.Answer send(String method, String uuid, String... members) throws Exception {
        String body = fill("{'tapi-connectivity:connectivity-service': [{'uuid': '" + uuid + "', "
                + String.join(", ", members) + "}]}");
        return rest.send(method, method.equals("POST") ? SERVICES : SERVICE + uuid, body.getBytes(UTF_8));
    }

    void create(String uuid, String source, String target, String... members) throws Exception {
        String[] all = Stream.concat(Stream.of(ends(source, target, "")), Stream.of(members))
                .toArray(String[]::new);
        assertStatus(send("POST", uuid, all), 201);
    }

    void patch(String uuid, String... members) throws Exception {
        assertStatus(send("PATCH", uuid, members), 204);
    }

    static void assertStatus(Rest.Answer answer, int status) {
        assertThat(answer.status()).as("%s", answer.body()).isEqualTo(status);
    }

    static JsonNode assertError(Rest.Answer answer, int status, String tag, String cause) {
        assertStatus(answer, status);
        JsonNode error =
                answer.body().required("ietf-restconf:errors").required("error").required(0);
        assertThat(error.path("error-type").asText()).isIn("transport", "rpc", "protocol", "application");
        assertThat(error.path("error-tag").asText()).isEqualTo(tag);
        assertThat(error.path("error-message").asText()).contains(cause).doesNotContain("Exception");
        return error;
    }

    /** Each route of each service, as the names of its nodes and the lower and upper frequency at each, by following the references. */
    static List<String> routes(JsonNode context) {
        Map<String, String> stops = new HashMap<>();
        for (JsonNode node : context.findPath("node")) {
            for (JsonNode list : node.findValues("connection-end-point")) {
                list.forEach(end -> stops.put(
                        end.path("uuid").asText(),
                        node.path("name").findPath("value").asText() + " "
                                + end.findPath("lower-frequency").asText() + "-"
                                + end.findPath("upper-frequency").asText()));
            }
        }
        return context.findValues("route").stream()
                .map(route -> route.findValuesAsText("connection-end-point-uuid").stream()
                        .map(stops::get)
                        .distinct()
                        .collect(joining(", ")))
                .toList();
    }

    /** The same for a beam of the emulator. */
    static String route(JsonNode beam) {
        long center = 193_100_000 + 6_250L * beam.path("n").asInt();
        long half = 6_250L * beam.path("m").asInt();
        return SystemTest.items(beam.path("route")).stream()
                .map(node -> node.asText() + " " + (center - half) + "-" + (center + half))
                .collect(joining(", "));
    }
}
