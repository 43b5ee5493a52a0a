package org.flexgrid.pce.app.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import javax.ws.rs.GET;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.Source;

/** A plan lives on the controller that made it. Any other passes requests for it on. */
public final class PlanRelay {
    private static final String SUBJECT = "flexgrid-question";

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Cluster cluster;
    private final Plans plans;

    /** What can be asked of a plan. */
    public enum Verb {
        LIST(Duration.ofSeconds(10)),
        GET(Duration.ofSeconds(30)),
        CANCEL(Duration.ofSeconds(10)),
        FINISH(Duration.ofSeconds(10)),
        APPLY(Duration.ofMinutes(30));

        @SuppressWarnings("ImmutableEnumChecker") // A Duration is immutable.
        private final Duration patience;

        Verb(Duration patience) {
            this.patience = patience;
        }
    }

    public PlanRelay(Cluster cluster, Plans plans) {
        this.cluster = cluster;
        this.plans = plans;
        cluster.answerWith(SUBJECT, this::answer);
    }

    /** On this controller. */
    public ObjectNode start(Source file, Element settings) throws InterruptedException {
        return plans.start(file, settings);
    }

    /** Those of all controllers that answer. */
    public ObjectNode list() throws InterruptedException {
        ObjectNode all = plans.list();
        for (String peer : cluster.peers()) {
            ask(peer, Verb.LIST, "")
                    .ifPresent(answer -> answer.findPath("plans").forEach(all.withArray("plans")::add));
        }
        return all;
    }

    public ObjectNode request(Verb verb, String id) throws InterruptedException {
        for (String peer : plans.has(id) ? List.<String>of() : cluster.peers()) {
            JsonNode answer = ask(peer, verb, id)
                    .orElseThrow(() -> new RefusedException(
                            RefusedException.Kind.UNAVAILABLE,
                            "NO_ANSWER",
                            "The controller " + peer + ", which may have the plan, does not answer."));
            if (answer.has("result")) {
                return (ObjectNode) answer.get("result");
            }
            RefusedException.Kind kind =
                    RefusedException.Kind.valueOf(answer.path("kind").asText());
            if (kind != RefusedException.Kind.NOT_FOUND) {
                throw new RefusedException(
                        kind,
                        answer.path("reason").asText(),
                        answer.path("message").asText());
            }
        }
        return local(verb, id);
    }

    private ObjectNode local(Verb verb, String id) throws InterruptedException {
        switch (verb) {
            case LIST:
                return plans.list();
            case GET:
                return plans.get(id);
            case FINISH:
                return plans.finish(id);
            case CANCEL:
                return plans.cancel(id);
            default:
                return plans.apply(id);
        }
    }

    private Optional<JsonNode> ask(String peer, Verb verb, String id) throws InterruptedException {
        try {
            return Optional.of(MAPPER.readTree(
                    cluster.ask(peer, SUBJECT, verb + " " + id, verb.patience).get()));
        } catch (ExecutionException | IOException e) {
            return Optional.empty();
        }
    }

    private String answer(String question) {
        int space = question.indexOf(' ');
        try {
            return Json.object()
                    .set("result", local(Verb.valueOf(question.substring(0, space)), question.substring(space + 1)))
                    .toString();
        } catch (RefusedException e) {
            return Json.object()
                    .put("kind", e.kind().name())
                    .put("reason", e.reason())
                    .put("message", e.getMessage())
                    .toString();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The application is stopping.", e);
        }
    }
}
