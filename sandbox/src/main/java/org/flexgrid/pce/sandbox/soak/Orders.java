package org.flexgrid.pce.sandbox.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.sandbox.Rest;

/** The soak's changes, drains and reverts. Whatever the answer, or with none, each must turn out made whole or not at all. */
final class Orders {
    private static final int[] RATES_GBPS = {100, 200, 400};

    private final Ledger ledger;
    private final BeamLedger beams;

    /** By the id of each connection that an order may have moved, the rates that it may have now. */
    private final Map<String, Set<Integer>> unsettled = new HashMap<>();

    private Optional<String> drain = Optional.empty();

    Orders(Ledger ledger, BeamLedger beams) {
        this.ledger = ledger;
        this.beams = beams;
    }

    Rest.Answer change(Rest rest, String id, Random random) throws IOException, InterruptedException {
        JsonNode before = rest.get(address(id)).ok();
        int gbps = RATES_GBPS[random.nextInt(RATES_GBPS.length)];
        ObjectNode patch = Json.object().put("gbps", gbps);
        if (random.nextInt(4) == 0) {
            patch.put("protection", before.has("protection") ? "none" : "1+1");
        }
        mayMove(before).add(gbps);
        Rest.Answer answer = rest.patch(address(id), patch.toString());
        if (answer.status() == 200) {
            unsettled.put(id, new HashSet<>(Set.of(gbps)));
        } else if (answer.status() != 503) {
            unsettled.put(id, new HashSet<>(Set.of(before.path("gbps").asInt())));
        }
        return answer;
    }

    /** One that is off its home route, where there is any. */
    Rest.Answer revert(Rest rest, String otherwise) throws IOException, InterruptedException {
        JsonNode chosen = rest.get(address(otherwise)).ok();
        for (JsonNode connection : rest.connections()) {
            chosen = connection.has("home")
                            && ledger.ids().contains(connection.path("id").asText())
                    ? connection
                    : chosen;
        }
        mayMove(chosen);
        return rest.post(address(chosen.path("id").asText()) + "/revert", "");
    }

    Rest.Answer drain(Rest rest, String link) throws IOException, InterruptedException {
        endDrain(rest);
        drain = Optional.of(
                Rest.PCE + "/links/" + URLEncoder.encode(link, UTF_8).replace("+", "%20") + "/drain");
        for (JsonNode connection : rest.connections()) {
            if (connection.path("lightpaths").findValues("links").toString().contains('"' + link + '"')) {
                mayMove(connection);
            }
        }
        return rest.post(drain.get(), "{\"apply\": true}");
    }

    void endDrain(Rest rest) throws IOException, InterruptedException {
        if (drain.isPresent()) {
            rest.delete(drain.get()).ok();
            drain = Optional.empty();
        }
    }

    private Set<Integer> mayMove(JsonNode connection) {
        Set<Integer> rates = unsettled.computeIfAbsent(connection.path("id").asText(), id -> new HashSet<>());
        rates.add(connection.path("gbps").asInt());
        return rates;
    }

    /** Tells the ledgers where each has come to rest. An empty patch waits for that. */
    void settle(Rest rest) throws IOException, InterruptedException {
        unsettled.keySet().retainAll(ledger.ids());
        for (String id : List.copyOf(unsettled.keySet())) {
            JsonNode now = rest.patch(address(id), "{}").ok();
            boolean isWhole = now.path("lightpaths").size() == (now.has("protection") ? 2 : 1)
                    && now.path("lightpaths").findValues("gbps").stream().allMatch(now.path("gbps")::equals);
            if (!requireNonNull(unsettled.remove(id)).contains(now.path("gbps").asInt())
                    || !(isWhole || now.path("history").toString().contains("The move was ended"))) {
                throw new IllegalStateException("An order was made in part, or against its answer: " + now);
            }
            ledger.acknowledged(now);
            beams.ordered(id);
        }
    }

    private static String address(String id) {
        return Rest.PCE + "/connections/" + id;
    }
}
