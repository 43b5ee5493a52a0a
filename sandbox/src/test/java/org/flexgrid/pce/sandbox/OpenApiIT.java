package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flexgrid.pce.app.rest.FlexgridResource;
import org.flexgrid.pce.app.rest.MonitoringResource;
import org.flexgrid.pce.app.rest.OperationsResource;
import org.flexgrid.pce.app.rest.RecoveryResource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the description to the routes, and to what they really answer. */
class OpenApiIT extends SystemTest {
    private JsonNode description;
    private final Set<String> exercised = new TreeSet<>();

    @BeforeEach
    void fetch() throws Exception {
        description = rest.get(Rest.PCE + "/openapi.json").ok();
    }

    private Set<String> described() {
        Set<String> operations = new TreeSet<>();
        description
                .path("paths")
                .fields()
                .forEachRemaining(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(
                                method -> operations.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));
        return operations;
    }

    @Test
    void describesExactlyTheRoutes() {
        var routes = new com.tngtech.archunit.core.importer.ClassFileImporter()
                        .importClasses(
                                FlexgridResource.class,
                                RecoveryResource.class,
                                OperationsResource.class,
                                MonitoringResource.class)
                        .stream()
                        .flatMap(resource -> resource.getMethods().stream())
                        .filter(method -> method.isAnnotatedWith("javax.ws.rs.Path"))
                        .flatMap(method -> Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                                .filter(verb -> method.isAnnotatedWith("javax.ws.rs." + verb))
                                .map(verb -> verb + " /"
                                        + method.getAnnotationOfType("javax.ws.rs.Path")
                                                .get("value")
                                                .orElseThrow()
                                                .toString()
                                                .replaceAll(": [^}]+", "")));
        assertThat(routes).containsExactlyInAnyOrderElementsOf(described());
    }

    @Test
    void everyRouteAnswersAsDescribed() throws Exception {
        String demand =
                "{'id': 'a', 'source': 'Seattle', 'target': 'Boulder', 'gbps': 100, 'protection': 'squeezed', 'beta': 0.5, 'maxCarriers': 2}";
        call("POST", "/paths", "", demand);
        call("POST", "/paths", "", "{'source': 'Seattle', 'target': 'Boulder', 'gbps': 100, 'maxKm': 5}");
        call("POST", "/connections", "", demand);
        call("POST", "/connections", "", demand);
        String plan = call(
                        "POST",
                        "/plans",
                        "",
                        "{'solver': 'moea', 'steps': 3, 'demands': [{'source': 'Seattle', 'target': 'Boulder', 'gbps': 100}, {'source': 'Seattle', 'target': 'Ithaca', 'gbps': 100, 'maxKm': 5}]}")
                .path("id")
                .asText();
        await().until(() -> call("GET", "/plans/{id}", plan, "").has("lightpaths"));
        call("POST", "/plans/{id}/finish", plan, "");
        call("POST", "/plans/{id}/apply", plan, "");
        call("DELETE", "/plans/{id}", plan, "");
        for (String path : List.of(
                "/status",
                "/openapi.json",
                "/network",
                "/spectrum",
                "/connections",
                "/connections/{id}",
                "/explanations/{id}",
                "/plans")) {
            call("GET", path, "a", "");
        }
        call("GET", "/paths", "?source=Seattle&target=Boulder&gbps=100", "");
        call("GET", "/changes/{id}", "a?gbps=200&label=k%3Dv", "");
        call("PATCH", "/connections/{id}", "a", "{'labels': {'k': 'v'}, 'revertive': true, 'priority': 2}");
        add("b", "Ithaca", "Pittsburgh", 100).ok();
        call("GET", "/impact", "?node=Ithaca", "");
        for (String method : List.of("GET", "POST", "DELETE")) {
            call(method, "/links/{id}/drain", "Pittsburgh-Ithaca", method.equals("POST") ? "{'apply': true}" : "");
            call(method, "/nodes/{id}/drain", "Ithaca", "");
        }
        call("GET", "/connections/{id}", "b", "");
        call("GET", "/connections/{id}/revert", "b", "");
        call("POST", "/connections/{id}/revert", "b", "");
        call("GET", "/connections", "?limit=1", "");
        for (String path : List.of("/events", "/metrics", "/defragment")) {
            call("GET", path, "", "");
        }
        call("POST", "/import", "", call("GET", "/export", "", "").toString());
        call("GET", "/quarantine", "", "");
        call("DELETE", "/quarantine/{id}", "a", "");
        call("GET", "/storage", "", "");
        call("DELETE", "/storage/alarms", "", "");
        call("DELETE", "/connections/{id}", "a", "");
        call("POST", "/defragment", "", "");
        assertThat(exercised).isEqualTo(described());
    }

    private JsonNode call(String method, String path, String id, String body) throws Exception {
        Rest.Answer answer = rest.send(
                method,
                Rest.PCE + (id.startsWith("?") ? path + id : path.replace("{id}", id)),
                body.replace('\'', '"').getBytes(UTF_8));
        JsonNode responses = description
                .path("paths")
                .path(path)
                .path(method.toLowerCase(Locale.ROOT))
                .path("responses");
        JsonNode response =
                resolved(responses.path(answer.status() < 400 ? String.valueOf(answer.status()) : "default"));
        assertThat(response.isObject())
                .as("%s %s gave %d", method, path, answer.status())
                .isTrue();
        if (answer.status() != 204) {
            assertConforms(
                    answer.body(),
                    response.path("content")
                            .path(answer.body().isTextual() ? "text/plain" : "application/json")
                            .path("schema"),
                    path);
        }
        exercised.add(method + " " + path);
        return answer.body();
    }

    /** Stricter than a validator: a key that is not described fails. */
    private void assertConforms(JsonNode value, JsonNode reference, String where) {
        JsonNode schema = resolved(reference);
        List<JsonNode> parts = schema.has("allOf")
                ? items(schema.get("allOf")).stream().map(this::resolved).toList()
                : List.of(schema);
        String type = value.isIntegralNumber()
                ? "integer|number"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(parts.get(0).path("type").asText()).as(where).matches(type);
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(where).contains(value);
        }
        parts.forEach(part -> part.path("required")
                .forEach(key -> assertThat(value.has(key.asText()))
                        .as("%s/%s", where, key)
                        .isTrue()));
        if (value.isArray()) {
            value.forEach(item -> assertConforms(item, schema.path("items"), where));
        } else if (!schema.has("additionalProperties")) {
            value.fields()
                    .forEachRemaining(field -> assertConforms(
                            field.getValue(),
                            parts.stream()
                                    .map(part -> part.path("properties").path(field.getKey()))
                                    .filter(JsonNode::isObject)
                                    .findFirst()
                                    .orElseThrow(() ->
                                            new AssertionError(where + "/" + field.getKey() + " is not described")),
                            where + "/" + field.getKey()));
        }
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? description.at(node.get("$ref").asText().substring(1)) : node;
    }
}
