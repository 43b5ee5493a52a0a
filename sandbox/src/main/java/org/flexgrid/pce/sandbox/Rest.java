package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.sandbox.assembly.Installation;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** A client of the sandbox's REST routes. Paths start after /onos. */
public final class Rest {
    public static final String PCE = "/flexgrid/v1";
    public static final String EMULATOR = "/flexgrid-emulator/v1";
    public static final String NETCONF = "/flexgrid-netconf/v1";
    public static final String PAGE = "/flexgrid/ui/";
    public static final String ONOS = "/v1";
    public static final String PROBE = "/probe";
    /** Paths of T-API, for a client that is {@link #atRoot}. */
    public static final String TAPI_CONTEXT = "/restconf/data/tapi-common:context";

    public static final String TAPI_SERVICES = TAPI_CONTEXT + "/tapi-connectivity:connectivity-context";

    public static final String USER = Installation.ADMINISTRATOR;
    public static final String PASSWORD = Installation.PASSWORD;

    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String base;
    private final Map<String, String> headers;

    private Rest(String base, Map<String, String> headers) {
        this.base = base;
        this.headers = headers;
    }

    public static Rest anonymous(int port) {
        return new Rest("http://" + Ports.LOOPBACK + ":" + port + "/onos", Map.of("Content-Type", "application/json"));
    }

    public Rest as(String user, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    public Rest with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Rest(base, more);
    }

    /** One whose paths start at the server's root. */
    public Rest atRoot() {
        return new Rest(base.replaceFirst("/onos$", ""), headers);
    }

    /** An answer; a body that is no JSON object comes as text. */
    public record Answer(int status, JsonNode body) {
        /** The body of a success. A failure is thrown, in the server's words. */
        public JsonNode ok() {
            if (status / 100 != 2) {
                String message =
                        "ONOS answered " + status + ": " + body.path("message").asText(body.toString());
                throw status == 503 ? new Unavailable(message) : new IllegalStateException(message);
            }
            return body;
        }
    }

    /** The controller has answered that it cannot work at present. */
    public static final class Unavailable extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        Unavailable(String message) {
            super(message);
        }
    }

    public String address(String path) {
        return base + path;
    }

    public Answer get(String path) throws IOException, InterruptedException {
        return send("GET", path, new byte[0]);
    }

    /** Empty while the route does not answer, or answers with an error. */
    public Optional<JsonNode> tryGet(String path) throws InterruptedException {
        try {
            return Optional.of(get(path))
                    .filter(answer -> answer.status() == 200)
                    .map(Answer::body);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public Answer post(String path, String body) throws IOException, InterruptedException {
        return send("POST", path, body.getBytes(UTF_8));
    }

    public Answer delete(String path) throws IOException, InterruptedException {
        return send("DELETE", path, new byte[0]);
    }

    public Answer send(String method, String path, byte[] body) throws IOException, InterruptedException {
        return send(method, path, body, Duration.ofMinutes(10));
    }

    Answer send(String method, String path, byte[] body, Duration patience) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address(path)))
                .timeout(patience)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        return new Answer(
                response.statusCode(),
                response.body().startsWith("{")
                        ? MAPPER.readTree(response.body())
                        : com.fasterxml.jackson.databind.node.TextNode.valueOf(response.body()));
    }

    public JsonNode connections() throws IOException, InterruptedException {
        return get(PCE + "/connections").ok().path("connections");
    }

    public JsonNode beams() throws IOException, InterruptedException {
        return get(EMULATOR + "/light").ok().path("beams");
    }

    /** How often a delivered beam has gone dark since the network was loaded. */
    public int interruptions() throws IOException, InterruptedException {
        return get(EMULATOR + "/light").ok().required("interruptions").asInt();
    }

    /** Asks for a plan, and waits until it is no longer queued or running. */
    public JsonNode plan(JsonNode request) throws IOException, InterruptedException {
        JsonNode plan = post(PCE + "/plans", request.toString()).ok();
        while (Set.of("QUEUED", "RUNNING").contains(plan.path("state").asText())) {
            Thread.sleep(100);
            plan = get(PCE + "/plans/" + plan.path("id").asText()).ok();
        }
        return plan;
    }

    /** Applies a plan that is done, and gives its connections. */
    public JsonNode apply(JsonNode plan) throws IOException, InterruptedException {
        return post(PCE + "/plans/" + plan.path("id").asText() + "/apply", "")
                .ok()
                .path("connections");
    }

    public JsonNode plan(String solver, List<Demand> demands) throws IOException, InterruptedException {
        return plan(Json.object().put("solver", solver).set("demands", Json.array(demands, DemandFormat::write)));
    }

    /** Plans and applies, and gives the connections. */
    public JsonNode provision(String solver, List<Demand> demands) throws IOException, InterruptedException {
        return apply(plan(solver, demands));
    }

    public Answer patch(String path, String body) throws IOException, InterruptedException {
        return send("PATCH", path, body.getBytes(UTF_8));
    }

    /** The body as it comes, for a stream or a reply that is compressed. */
    public HttpResponse<InputStream> open(String path) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address(path)));
        headers.forEach(request::header);
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    }
}
