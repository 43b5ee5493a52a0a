package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.flexgrid.pce.sandbox.TapiClient.SERVICE;
import static org.flexgrid.pce.sandbox.TapiClient.SERVICES;
import static org.flexgrid.pce.sandbox.TapiClient.assertError;
import static org.flexgrid.pce.sandbox.TapiClient.assertStatus;
import static org.flexgrid.pce.sandbox.TapiClient.ends;
import static org.flexgrid.pce.sandbox.TapiClient.named;
import static org.flexgrid.pce.sandbox.TapiClient.size;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Services that are ordered over T-API, and their light. */
class TapiIT extends SystemTest {
    private static final String ONE_PLUS_ONE = "'resilience-type': {'protection-type': 'ONE_PLUS_ONE_PROTECTION'}";
    private static final String SPECTRUM = ", 'tapi-photonic-media:media-channel-connectivity-service-end-point-spec': "
            + "{'mc-config': {'spectrum': {'lower-frequency': '%d', 'upper-frequency': '%d'}}}";

    private TapiClient tapi;

    @BeforeEach
    void connect(@TempDir Path folder) {
        tapi = new TapiClient(rest, folder);
    }

    /** Each route that T-API shows is a beam that arrives. */
    private void assertRoutesAreLit(int count) throws Exception {
        assertLightAgrees();
        assertThat(TapiClient.routes(tapi.context()))
                .hasSize(count)
                .isSubsetOf(items(rest.beams()).stream()
                        .filter(beam -> beam.path("delivered").asBoolean())
                        .map(TapiClient::route)
                        .toList());
    }

    private static List<String> ranges(JsonNode port, String kind) {
        return items(port.findPath(kind + "-spectrum")).stream()
                .map(range -> range.path("lower-frequency").asText() + "-"
                        + range.path("upper-frequency").asText())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"tapi-post-teraflow.json, '', 1", "tapi-post-onos-ols.json, /, 2"})
    void aClientsBodyLightsAChannelOnceAndRemovesIt(String file, String slash, int beams) throws Exception {
        String body = Files.readString(DriverTest.data("tapi").resolve(file))
                .replace("8482b9be-7643-5b1c-9a02-100000000101", tapi.fill("<Seattle/103>"))
                .replace("3b1e9d69-dfbf-5b1d-942a-100000000201", tapi.fill("<Boulder/102>"));
        String uuid = new ObjectMapper().readTree(body).findPath("uuid").asText();
        Rest client = rest.atRoot().with("Accept", "application/json");

        assertStatus(client.post(SERVICES + slash, body), 201);
        assertError(client.post(SERVICES + slash, body), 409, "data-exists", uuid);

        assertLit(1);
        assertRoutesAreLit(1);
        assertThat(rest.beams()).hasSize(beams).allMatch(beam -> beam.path("m").asInt() == 4);
        assertThat(rest.beams().findValuesAsText("transmitter")).contains(port("Seattle", 103));
        assertThat(client.get(SERVICES + "/")
                        .ok()
                        .findPath("connectivity-service")
                        .findValuesAsText("uuid"))
                .containsExactly(uuid);
        assertStatus(client.delete(SERVICE + uuid), 204);
        assertThat(rest.beams()).isEmpty();
        assertError(client.delete(SERVICE + uuid), 404, "invalid-value", uuid);
    }

    @Test
    void otherConnectionsShowOnlyAsOccupiedSpectrum() throws Exception {
        add("own", "Seattle/101", "Palo Alto", "'slots': 3, 'labels': {'origin': 'T-API'}")
                .ok();
        tapi.create("ordered", "Seattle/102", "Palo Alto/105");
        change("ordered", "{'labels': ''}").ok();

        JsonNode context = tapi.context();

        assertThat(context.findPath("connectivity-service").findValuesAsText("uuid"))
                .containsExactly("ordered");
        JsonNode points = context.path("service-interface-point");
        assertThat(ranges(named(points, "Seattle/101"), "occupied")).containsExactly("191325000-191362500");
        assertThat(ranges(named(points, "Seattle/101"), "available")).isEmpty();
        assertThat(ranges(named(points, "Seattle/103"), "available"))
                .isEqualTo(ranges(named(points, "Seattle/101"), "supportable"))
                .containsExactly("191325000-196125000");
        String line = named(context.findPath("link"), "Seattle-Palo Alto")
                .findPath("node-edge-point-uuid")
                .asText();
        JsonNode port = context.findParents("uuid").stream()
                .flatMap(any -> any.findValues("owned-node-edge-point").stream())
                .flatMap(list -> items(list).stream())
                .filter(each -> each.path("uuid").asText().equals(line))
                .findFirst()
                .orElseThrow();
        assertThat(ranges(port.findPath("mc-pool"), "occupied"))
                .containsExactly("191325000-191362500", "191362500-191412500");
        assertThat(ranges(port, "available")).containsExactly("191412500-196125000");
        assertError(tapi.rest.get(SERVICE + "own"), 404, "invalid-value", "own");
        assertError(tapi.rest.delete(SERVICE + "own"), 404, "invalid-value", "own");
        assertError(tapi.send("PATCH", "own", size("100", "GHz")), 404, "invalid-value", "own");
        assertError(tapi.send("PUT", "own", ends("Seattle/109", "Boulder/109", "")), 409, "data-exists", "own");
        assertThat(connection("ordered").path("origin").asText()).isEqualTo("T-API");
        assertLit(2);
    }

    @Test
    void aServiceIsChangedInPlaceAndKeepsWhatAnOperatorHasSet() throws Exception {
        tapi.create(
                "s",
                "Seattle/101",
                "Boulder/101",
                size("100", "GBPS"),
                "'name': [{'value-name': 'SERVICE_NAME', 'value': 'north'}]");
        change("s", "{'priority': 7, 'maxKm': 9000, 'labels': {'odd': 'a\\u0007 \\ud83d\\ude00'}}")
                .ok();
        int interruptions = rest.interruptions();
        JsonNode read = tapi.rest.get(SERVICE + "s").ok();

        assertStatus(tapi.rest.send("PUT", SERVICE + "s", read.toString().getBytes(UTF_8)), 204);
        tapi.patch("s", "'include-node': ['<Salt Lake City>', '<Palo Alto>']", "'reversion-mode': 'REVERTIVE'");

        assertThat(rest.interruptions()).isEqualTo(interruptions);
        assertThat(connection("s").path("include")).hasToString("[\"Palo Alto\",\"Salt Lake City\"]");
        assertThat(connection("s").path("labels").path("SERVICE_NAME").asText()).isEqualTo("north");
        assertThat(connection("s").path("revertive").asBoolean()).isTrue();
        assertRoutesAreLit(1);

        tapi.patch("s", "'requested-capacity': {'total-size': {'value': '400'}}");
        assertThat(connection("s").path("gbps").asInt()).isEqualTo(400);
        assertStatus(
                tapi.send(
                        "PUT",
                        "s",
                        ends("Boulder/101", "Seattle/101", ""),
                        size("37500", "MHz"),
                        "'exclude-node': ['<Palo Alto>']"),
                204);

        JsonNode now = connection("s");
        assertThat(List.of("gbps", "include", "labels", "revertive")).noneMatch(now::has);
        assertThat(List.of("slots", "priority", "maxKm"))
                .map(key -> now.path(key).asInt())
                .containsExactly(3, 7, 9000);
        assertThat(route("s")).doesNotContain("Palo Alto");
        assertThat(tapi.service("s").findPath("total-size")).hasToString("{\"value\":\"37500\",\"unit\":\"MHz\"}");
        assertRoutesAreLit(1);
        assertError(
                tapi.send("PUT", "s", ends("Seattle/102", "Boulder/101", "")),
                400,
                "invalid-value",
                "cannot be changed");
        assertThat(assertError(
                                tapi.send("PATCH", "s", size("5000", "GHz")),
                                409,
                                "resource-denied",
                                "Nothing was changed")
                        .has("error-app-tag"))
                .isTrue();
        assertThat(connection("s")).isEqualTo(now);
    }

    @Test
    void protectionComesAndGoesBesideTheLitRoute() throws Exception {
        tapi.create("s", "Seattle/107", "Boulder/108", size("0.1", "TBPS"));
        JsonNode working = connection("s").path("lightpaths").path(0);
        JsonNode beams = rest.beams();
        List<String> first = tapi.service("s").findValuesAsText("connection-uuid");

        tapi.patch("s", ONE_PLUS_ONE);
        assertRoutesAreLit(2);
        assertError(
                tapi.send("PATCH", "s", "'include-link': ['<Seattle-Palo Alto>']"),
                400,
                "invalid-value",
                "include-link is not supported with 1+1");
        tapi.patch("s", "'resilience-type': {'protection-type': 'DYNAMIC_RESTORATION'}");

        assertRoutesAreLit(1);
        assertThat(connection("s").path("lightpaths")).containsExactly(working);
        assertThat(rest.beams()).containsExactlyInAnyOrderElementsOf(beams);
        assertThat(tapi.service("s").findValuesAsText("connection-uuid")).isEqualTo(first);
        assertThat(tapi.service("s").findPath("protection-type").asText()).isEqualTo("DYNAMIC_RESTORATION");
        assertError(
                tapi.send("PATCH", "s", "'resilience-type': {'restoration-policy': 'NA'}"),
                400,
                "invalid-value",
                "forbids the restoration");
    }

    @Test
    void aFixedSpectrumAndADirectionAreHonoured() throws Exception {
        String fixed = SPECTRUM.formatted(193_075_000, 193_150_000);
        assertStatus(
                tapi.send(
                        "PUT",
                        "s",
                        ends("Seattle/101", "Palo Alto/101", fixed)
                                .replaceFirst("'a',", "'a', 'direction:': 'OUTPUT',")),
                201);

        assertThat(items(rest.beams()))
                .map(TapiClient::route)
                .containsExactly("Palo Alto 193075000-193150000, Seattle 193075000-193150000");
        assertThat(tapi.service("s").findValuesAsText("lower-frequency")).containsExactly("193075000", "193075000");
        assertThat(tapi.service("s").findValuesAsText("local-id")).containsExactly("z", "a");
        Rest.Answer second = tapi.send(
                "POST", "t", ends("Seattle/102", "Palo Alto/102", fixed), "'include-link': ['<Seattle-Palo Alto>']");
        assertThat(assertError(second, 409, "resource-denied", "t is blocked")
                        .path("error-app-tag")
                        .asText())
                .isEqualTo("NO_SPECTRUM");

        assertError(
                tapi.send("PATCH", "s", size("100", "GBPS")),
                400,
                "invalid-value",
                "not supported together with a fixed spectrum");
        assertError(tapi.send("PATCH", "s", size("76", "GHz")), 400, "invalid-value", "wider than the spectrum");
        assertError(
                tapi.send(
                        "PATCH",
                        "s",
                        ends("Seattle/101", "Palo Alto/101", SPECTRUM.formatted(193_081_250, 193_150_000))),
                400,
                "invalid-value",
                "in steps of 12500");

        tapi.patch("s", ends("Seattle/101", "Palo Alto/101", SPECTRUM.formatted(194_000_000, 194_100_000)));
        assertThat(items(rest.beams()))
                .map(TapiClient::route)
                .containsExactly("Palo Alto 194000000-194100000, Seattle 194000000-194100000");
        assertRoutesAreLit(1);
    }

    @Test
    void cutServicesAreRestoredOrSayThatTheyAreDark() throws Exception {
        tapi.create("plain", "Seattle/101", "Palo Alto/101", size("100", "GBPS"));
        tapi.create("protected", "Seattle/110", "Palo Alto/110", ONE_PLUS_ONE);
        tapi.create(
                "held",
                "Seattle/120",
                "Boulder/101",
                "'include-link': ['<Seattle-Palo Alto>']",
                "'include-node': ['<Houston>']");
        tapi.create("pinned", "Seattle/121", "Palo Alto/121", "'resilience-type': {'restoration-policy': 'NA'}");
        assertThat(route("held")).startsWith("[\"Seattle\",\"Palo Alto\"").contains("Houston");
        assertRoutesAreLit(5);
        List<String> uuids = tapi.read(SERVICES).findValuesAsText("uuid");
        JsonNode included = tapi.service("held").path("include-link");

        fault("{'cut': 'Seattle-Palo Alto'}");

        awaitEvent("plain", "RESTORED");
        awaitState("plain", "UP");
        awaitState("protected", "DEGRADED");
        awaitEvent("held", "NOT_RESTORED");
        awaitState("pinned", "DOWN");
        JsonNode services = tapi.context().path("tapi-connectivity:connectivity-context");
        assertThat(services.findValuesAsText("uuid")).isEqualTo(uuids);
        assertThat(services.path("connectivity-service").findValuesAsText("operational-state"))
                .containsExactly("ENABLED", "ENABLED", "DISABLED", "DISABLED");
        assertThat(services.path("connection").findValuesAsText("operational-state"))
                .containsExactly("ENABLED", "DISABLED", "ENABLED", "DISABLED", "DISABLED");
        assertThat(TapiClient.routes(tapi.context()).get(0)).contains("San Diego");
        tapi.patch("held", "'name': [{'value-name': 'ticket', 'value': '17'}]");
        // So the page sends a change of another key.
        change("held", "{'priority': 3, 'include': " + connection("held").path("include") + "}")
                .ok();
        assertThat(tapi.service("held").path("include-link"))
                .isEqualTo(included)
                .hasSize(1);

        repair();
        for (String id : List.of("protected", "held", "pinned")) {
            awaitState(id, "UP");
        }
        await().untilAsserted(() -> assertRoutesAreLit(5));
    }

    @Test
    void everyUuidOutlastsAKill() throws Exception {
        tapi.create(
                "plain", "Seattle/101", "Houston/101", size("200", "GBPS"), "'exclude-link': ['<Seattle-San Diego>']");
        tapi.create("protected", "Ithaca/101", "Atlanta/101", ONE_PLUS_ONE, "'diversity-policy': 'NODE'");
        JsonNode before = tapi.context();
        int interruptions = rest.interruptions();

        restart(true);

        await().untilAsserted(() -> assertThat(tapi.context()).isEqualTo(before));
        assertRoutesAreLit(3);
        assertThat(rest.interruptions()).isEqualTo(interruptions);
        assertStatus(tapi.rest.delete(SERVICE + "plain"), 204);
    }
}
