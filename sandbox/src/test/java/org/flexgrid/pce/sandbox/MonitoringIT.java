package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPInputStream;
import org.flexgrid.pce.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Events, metrics and lists over HTTP. */
class MonitoringIT extends SystemTest {
    private static final String EVENTS = Rest.PCE + "/events";

    private static long lastId() throws Exception {
        return rest.get(EVENTS + "?last=0").ok().path("next").asLong();
    }

    private static Rest listener() {
        return rest.as("guest", "guest").with("Accept", "text/event-stream");
    }

    /** Reads so many events, and then breaks the stream. */
    private static List<String> hear(Rest client, String query, int count) throws Exception {
        try (BufferedReader stream = new BufferedReader(
                new InputStreamReader(client.open(EVENTS + query).body(), UTF_8))) {
            return stream.lines()
                    .filter(line -> line.startsWith("data: "))
                    .map(line -> line.substring("data: ".length()))
                    .limit(count)
                    .toList();
        }
    }

    @Test
    @Timeout(120)
    void aStreamThatIsBrokenAndResumedMissesNoEventEvenAcrossAStopOfTheApplication() throws Throwable {
        long start = lastId();
        FutureTask<List<String>> live = new FutureTask<>(() -> hear(listener(), "?after=" + start, 3));
        new Thread(live).start();
        add("a", "Seattle", "Boulder", 100).ok();
        add("b", "Seattle", "Boulder", 100).ok();
        List<String> heard = new ArrayList<>(live.get());
        rest.delete(CONNECTIONS + "/a").ok();
        whileInactive(() -> {});
        change("b", "{'priority': 1}").ok();

        heard.addAll(hear(listener().with("Last-Event-ID", String.valueOf(start + 3)), "?after=" + start, 4));

        JsonNode polled = rest.get(EVENTS + "?after=" + start).ok().path("events");
        assertThat(heard)
                .isEqualTo(items(polled).stream().map(JsonNode::toString).toList());
        assertThat(items(polled))
                .map(event ->
                        event.path("type").asText() + " " + event.path("user").asText())
                .containsExactly(
                        "CREATED onos", "UP ", "CREATED onos", "UP ", "REMOVING onos", "REMOVED onos", "CHANGED onos");
    }

    @Test
    void requestsAreAnsweredWhileFiftyListenersReadNothing() throws Exception {
        List<HttpResponse<InputStream>> streams = new ArrayList<>();
        try {
            for (int i = 0; i < 50; i++) {
                streams.add(listener().open(EVENTS));
            }
            add("a", "Seattle", "Boulder", 100).ok();

            assertThat(streams).map(HttpResponse::statusCode).containsOnly(200);
            assertThat(hear(listener(), "?last=1", 1).get(0)).contains("\"type\":\"UP\",\"connection\":\"a\"");
        } finally {
            for (HttpResponse<InputStream> stream : streams) {
                stream.body().close();
            }
        }
    }

    @Test
    void hostileLabelsStayTextInTheShellCsvLogAndMetrics() throws Exception {
        String hostile = "=cmd|\"} 1\nforged \u001b[2J";
        add("a", "Seattle", "Boulder", 100).ok();
        ObjectNode patch = Json.object();
        patch.putObject("labels").put("@k\nforged", hostile);

        assertThat(rest.patch(CONNECTIONS + "/a", patch.toString()).ok().path("labels"))
                .isEqualTo(patch.path("labels"));

        for (String text : List.of(
                shell("flexgrid-connections a").out(),
                shell("flexgrid-events").out(),
                shell("flexgrid-metrics").out(),
                rest.get(CONNECTIONS + "?format=csv").ok().asText(),
                Files.readString(SANDBOX.log()))) {
            assertThat(text).contains("=cmd|").doesNotContain("\nforged", "\u001b[2J", ",=cmd", ",\"=cmd", ",@k");
        }
        assertThat(rest.get(Rest.PCE + "/metrics").ok().asText())
                .contains("=cmd|\\\"} 1\\nforged", "flexgrid_connections{state=\"UP\",} 1.0")
                .doesNotContain("\nforged");
    }

    @Test
    void largeRepliesAreCompressedAndUnknownParametersRefused() throws Exception {
        HttpResponse<InputStream> packed =
                rest.with("Accept-Encoding", "deflate, gzip;q=0.8").open(Rest.PCE + "/openapi.json");
        HttpResponse<InputStream> plain =
                rest.with("Accept-Encoding", "gzip;q=0").open(Rest.PCE + "/openapi.json");

        assertThat(new GZIPInputStream(packed.body()).readAllBytes())
                .isEqualTo(plain.body().readAllBytes());
        assertThat(packed.headers().firstValue("Content-Encoding")).contains("gzip");
        for (String path : List.of(
                "/connections?stat=UP",
                "/network?x=1",
                "/events?since=1",
                "/impact?links=a",
                "/paths?source=Seattle&target=Boulder&gbps=1&rate=2")) {
            assertRefused(rest.get(Rest.PCE + path), 400, "is not known here");
        }
    }
}
