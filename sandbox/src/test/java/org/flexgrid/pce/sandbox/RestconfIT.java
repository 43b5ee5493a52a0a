package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.sandbox.TapiClient.CONTEXT;
import static org.flexgrid.pce.sandbox.TapiClient.SERVICE;
import static org.flexgrid.pce.sandbox.TapiClient.SERVICES;
import static org.flexgrid.pce.sandbox.TapiClient.assertError;
import static org.flexgrid.pce.sandbox.TapiClient.assertStatus;
import static org.flexgrid.pce.sandbox.TapiClient.ends;
import static org.flexgrid.pce.sandbox.TapiClient.named;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.format.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** T-API's paths, logins and errors. */
class RestconfIT extends SystemTest {
    private TapiClient tapi;

    @BeforeEach
    void connect(@TempDir Path folder) {
        tapi = new TapiClient(rest, folder);
    }

    @Test
    void yanglintTakesTheEmptyContextAndWouldRefuseAWrongOne() throws Exception {
        assumeTrue(TapiClient.hasModels(), "It needs -Dpce.data=FOLDER, with yang/tapi-2.1.3 in it.");
        JsonNode context = tapi.context();
        String text = Json.object().set("tapi-common:context", context).toString();

        assertThat(context.path("service-interface-point")).hasSize(14 * 32);
        assertThat(context.findPath("connectivity-service")).hasToString("[]");
        assertThat(tapi.complaint("data", text.replaceFirst(tapi.fill("<Seattle/101>"), "other")))
                .isPresent();
        assertThat(tapi.complaint("get", text.replace("UNLOCKED", "OPEN"))).isPresent();
    }

    @Test
    void aClientFindsTheRootAndTheModels() throws Exception {
        assertThat(tapi.rest.get("/.well-known/host-meta").ok().asText())
                .contains("<Link rel='restconf' href='/restconf'/>");
        assertThat(tapi.rest
                        .get("/restconf")
                        .ok()
                        .path("ietf-restconf:restconf")
                        .fieldNames())
                .toIterable()
                .containsExactly("data", "operations", "yang-library-version");
        assertThat(tapi.rest
                        .get("/restconf/data/ietf-yang-library:modules-state/module=tapi-common,2020-04-23")
                        .ok()
                        .findPath("namespace")
                        .asText())
                .isEqualTo("urn:onf:otcc:yang:tapi-common");
        for (String type : List.of("application/json", "application/yang-data+json", "*/*")) {
            HttpResponse<InputStream> reply = tapi.rest.with("Accept", type).open("/restconf/data?depth=2");
            reply.body().close();
            assertThat(reply.headers().firstValue("Content-Type").orElseThrow())
                    .isEqualTo(type.replace("*/*", "application/yang-data+json"));
        }
    }

    @Test
    void eachPartIsReadByItsOwnPath() throws Exception {
        tapi.create("s", "Seattle/101", "Boulder/101");
        JsonNode context = tapi.context();
        JsonNode topology = context.findPath("topology").path(0);
        JsonNode node = named(topology.path("node"), "Seattle");
        JsonNode port = named(node.path("owned-node-edge-point"), "Seattle/101");
        String inTopology = CONTEXT + "/tapi-topology:topology-context/topology="
                + topology.path("uuid").asText();
        String inNode = inTopology + "/node=" + node.path("uuid").asText();
        Map<String, JsonNode> parts = Map.of(
                CONTEXT + "/service-interface-point=",
                context.path("service-interface-point").path(5),
                inTopology + "/link=",
                topology.path("link").path(3),
                inTopology + "/node=",
                node,
                inNode + "/owned-node-edge-point=",
                port,
                inNode + "/owned-node-edge-point=" + port.path("uuid").asText()
                        + "/tapi-connectivity:cep-list/connection-end-point=",
                port.findPath("connection-end-point").path(0),
                SERVICE,
                context.findPath("connectivity-service").path(0),
                SERVICES + "/connection=",
                context.path("tapi-connectivity:connectivity-context")
                        .path("connection")
                        .path(0));

        for (Map.Entry<String, JsonNode> part : parts.entrySet()) {
            assertThat(tapi.read(part.getKey() + part.getValue().path("uuid").asText()))
                    .containsExactly(part.getValue());
        }

        assertThat(tapi.read(CONTEXT + "/tapi-topology:topology-context").path("topology"))
                .containsExactly(topology);
        assertThat(tapi.read(SERVICE + "s/operational-state").asText()).isEqualTo("ENABLED");
        assertThat(tapi.read(SERVICE + "s/end-point=z/service-interface-point")
                        .findPath("service-interface-point-uuid")
                        .asText())
                .isEqualTo(tapi.fill("<Boulder/101>"))
                .matches("(\\p{XDigit}+-){4}[1-9]\\d{11}");
        assertThat(tapi.read(SERVICES + "?fields=connectivity-service(lifecycle-state)"))
                .hasToString("{\"connectivity-service\":[{\"uuid\":\"s\",\"lifecycle-state\":\"INSTALLED\"}]}");
    }

    @Test
    void anIdMayNeedEscapes() throws Exception {
        tapi.create("a/b, c=+;é", "Seattle/101", "Boulder/101");

        assertStatus(tapi.rest.delete(SERVICE + "a%2Fb%2C%20c%3D%2B%3B%C3%A9"), 204);
    }

    @Test
    void onlyAnAdministratorWrites() throws Exception {
        tapi.create("s", "Seattle/101", "Boulder/101");
        Rest anonymous = Rest.anonymous(SANDBOX.ports().http()).atRoot();
        Rest viewer = anonymous.as("guest", "guest");
        byte[] body = tapi.rest.get(SERVICE + "s").ok().toString().getBytes(UTF_8);

        for (String path : List.of("/restconf/", CONTEXT, "/.well-known/host-meta")) {
            assertStatus(anonymous.get(path), 401);
            assertStatus(viewer.get(path), 200);
        }
        for (String method : List.of("POST", "PUT", "PATCH", "DELETE")) {
            String path = method.equals("POST") ? SERVICES : SERVICE + "s";
            assertStatus(anonymous.send(method, path, body), 401);
            assertError(viewer.send(method, path, body), 403, "access-denied", "");
            assertError(
                    tapi.rest.with("Sec-Fetch-Site", "cross-site").send(method, path, body),
                    403,
                    "access-denied",
                    "another site");
        }
        assertLit(1);
    }

    @Test
    void badBodiesAndPathsGetErrorsInTheStandardsForm() throws Exception {
        assertError(tapi.rest.post(SERVICES, ""), 400, "malformed-message", "empty");
        assertError(tapi.rest.post(SERVICES, "{\n\"a\": ["), 400, "malformed-message", "body:2");
        assertError(tapi.rest.post(SERVICES, "[".repeat(500_000)), 400, "malformed-message", "nested");
        assertError(tapi.rest.post(SERVICES, " ".repeat(20 << 20)), 413, "too-big", "1 MB");
        assertError(tapi.rest.post(SERVICES, "[]"), 400, "invalid-value", "an object");
        assertError(tapi.rest.post(SERVICES, "{\"connectivity-service\": []}"), 400, "invalid-value", "exactly one");
        assertError(
                tapi.rest.with("Content-Type", "application/yang-data+xml").post(SERVICES, "<a/>"),
                415,
                "invalid-value",
                "xml");
        assertError(tapi.rest.with("Accept", "application/yang-data+xml").get(CONTEXT), 406, "invalid-value", "json");

        assertError(tapi.rest.post(SERVICES + "?insert=first", "{}"), 400, "invalid-value", "insert");
        assertError(tapi.rest.get(CONTEXT + "/nothing"), 404, "invalid-value", "nothing");
        assertError(tapi.rest.get("/restconf/nothing"), 404, "invalid-value", "");
        assertError(tapi.rest.delete(SERVICES), 405, "operation-not-supported", "whole service");
        assertError(
                tapi.rest.post("/restconf/operations/tapi-path-computation:compute-p-2-p-path", "{}"),
                501,
                "operation-not-supported",
                "compute-p-2-p-path");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'schedule': {'start-time': '2030'}                            |                                      | unknown-element | "schedule" is not supported
        'routing-constraint': {'max-allowed-hops': {'value': '3'}}    |                                      | unknown-element | max-allowed-hops
        'exclude-nodes': ['x']                                        |                                      | unknown-element | Did you mean "exclude-node"
        'exclude-node': ['<Seattle-Palo Alto>']                       |                                      | invalid-value   | the UUID of a node
        'exclude-node': ['<Seattle>']                                 |                                      | invalid-value   | both pass and avoid
        'service-layer': 'ODU'                                        |                                      | invalid-value   | service-layer is "ODU"
        'administrative-state': 'LOCKED'                              |                                      | invalid-value   | administrative-state
        'route-objective-function': 'MIN_WORK_ROUTE_HOP'              |                                      | invalid-value   | route-objective-function
        'resilience-type': {'protection-type': 'ONE_FOR_ONE_PROTECTION'} |                                   | invalid-value   | ONE_FOR_ONE_PROTECTION
        'requested-capacity': {'total-size': {'value': 5, 'unit': 'GB'}} |                                   | invalid-value   | unit is "GB"
        'requested-capacity': {'total-size': {'value': 0, 'unit': 'GHz'}} |                                  | invalid-value   | above 0
        'connectivity-direction': 'UNIDIRECTIONAL'                    | , 'direction': 'INPUT'               | invalid-value   | the same direction
        'is-exclusive': true                                          | , 'protection-role': 'PROTECT'       | invalid-value   | protection-role
        'is-exclusive': true                                          | , 'layer-protocol-qualifier': 'OTSi' | invalid-value   | layer-protocol-qualifier
        """)
    void whatCannotBeHonouredIsRefusedByName(String member, String ofEach, String tag, String cause) throws Exception {
        assertError(
                tapi.send("POST", "s", ends("Seattle/101", "Boulder/101", ofEach == null ? "" : ofEach), member),
                400,
                tag,
                cause);
    }
}
