package org.flexgrid.pce.sandbox.soak;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Protection;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.Witness;

/** Random operations on a single controller, which is killed in the middle of some. Its {@link Ledger} judges the result. */
public final class Soak {
    private static final int USUAL_CONNECTIONS = 60;
    private static final int PLAN_SIZE = 8;
    private static final int LONGEST_FUSE_MILLIS = 150;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Sandbox sandbox;
    private final Rest rest;
    private final Random random;
    private final PrintWriter progress;
    private final Ledger ledger = new Ledger();
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> nodes;
    private final List<String> links;

    public Soak(Sandbox sandbox, long seed, PrintWriter progress) throws IOException, InterruptedException {
        this.sandbox = sandbox;
        this.rest = sandbox.rest();
        this.random = new Random(seed);
        this.progress = progress;
        JsonNode network = rest.get(Rest.PCE + "/network").ok();
        this.nodes = network.path("nodes").findValuesAsText("id");
        this.links = network.path("links").findValuesAsText("id");
    }

    /**
     * Gives a report.
     *
     * @throws IllegalStateException at the first thing that is wrong
     */
    public String run(int operations, int kills) throws IOException, InterruptedException {
        rest.post(Scenario.CONFIGURATION, "{\"holdOffSeconds\": \"0.05\"}").ok();
        Set<Integer> fatal =
                random.ints(0, operations).distinct().limit(kills).boxed().collect(toSet());
        for (int number = 0; number < operations; number++) {
            // Each has its own source, so that what one draws cannot change the rest.
            Random own = new Random(random.nextLong());
            if (fatal.contains(number)) {
                operateAndKill("s" + number, own);
            } else {
                operate("s" + number, own);
            }
            if (number % 5 == 0 || fatal.contains(number)) {
                ledger.check(rest.connections());
            }
            if (number % 100 == 99) {
                progress.println((number + 1) + " operations: " + counts);
            }
        }
        rest.delete(Rest.EMULATOR + "/faults").ok();
        await(() -> Stream.concat(
                        Witness.disagreements(rest.connections(), rest.beams()).stream(),
                        ledger.halfPlans(rest.connections()).stream())
                .toList());
        JsonNode standing = rest.connections();
        ledger.check(standing);
        for (JsonNode connection : standing) {
            remove(connection.path("id").asText());
        }
        sandbox.installProbe();
        await(this::remains);
        return "Done: " + counts + ", " + ledger.restorations()
                + " restorations.\nNothing acknowledged was lost or moved without cause, and nothing overlapped. The last "
                + standing.size()
                + " connections were all lit, and their removal left no rule, beam, intent or reservation.";
    }

    private void operateAndKill(String id, Random own) throws IOException, InterruptedException {
        ProcessHandle controller = sandbox.anyController().process().orElseThrow();
        CompletableFuture<Void> death = CompletableFuture.runAsync(
                controller::destroyForcibly,
                CompletableFuture.delayedExecutor(own.nextInt(LONGEST_FUSE_MILLIS), TimeUnit.MILLISECONDS));
        try {
            for (int extra = 0; !death.isDone(); extra++) {
                operate(id + "k" + extra, own);
            }
        } catch (IOException e) {
            count("unanswered");
        }
        death.join();
        count("kills");
        sandbox.anyController().kill();
        sandbox.start(sandbox.ports(), Scenario.UNCHANGED);
    }

    private void operate(String id, Random own) throws IOException, InterruptedException {
        int draw = own.nextInt(100);
        List<String> standing = ledger.ids();
        if (draw < 8) {
            rest.post(
                            Rest.EMULATOR + "/faults",
                            Json.object()
                                    .put("cut", links.get(own.nextInt(links.size())))
                                    .toString())
                    .ok();
            count("cuts");
        } else if (draw < 13) {
            rest.delete(Rest.EMULATOR + "/faults").ok();
            count("repairs");
        } else if (draw < 16) {
            applyPlan(id, own);
        } else if (own.nextInt(2 * USUAL_CONNECTIONS) < standing.size()) {
            remove(standing.get(own.nextInt(standing.size())));
            count("removals");
        } else {
            ledger.asked(id);
            Rest.Answer answer = rest.post(
                    Rest.PCE + "/connections",
                    DemandFormat.write(demand(id, own)).toString());
            if (accepted(answer, "additions")) {
                ledger.acknowledged(answer.body());
            }
        }
    }

    private void applyPlan(String id, Random own) throws IOException, InterruptedException {
        List<Demand> demands = IntStream.range(0, PLAN_SIZE)
                .mapToObj(i -> demand(id + "-" + i, own))
                .toList();
        JsonNode plan = rest.plan("msf", demands);
        ledger.askedTogether(Set.copyOf(plan.path("lightpaths").findValuesAsText("demand")));
        Rest.Answer answer = rest.post(Rest.PCE + "/plans/" + plan.path("id").asText() + "/apply", "");
        if (accepted(answer, "plans")) {
            answer.body().path("connections").forEach(ledger::acknowledged);
        }
    }

    private Demand demand(String id, Random own) {
        int[] ends = own.ints(0, nodes.size()).distinct().limit(2).toArray();
        Demand demand = Demand.ofRate(id, nodes.get(ends[0]), nodes.get(ends[1]), 100 * (1 + own.nextInt(2)));
        int kind = own.nextInt(10);
        return kind == 0 ? demand.with(Protection.dedicated(Disjoint.LINK)) : demand.withPinned(kind == 1);
    }

    /** A demand may be blocked, and a cut may hit its set-up. */
    private boolean accepted(Rest.Answer answer, String kind) {
        if (answer.status() == 409 || answer.status() == 502) {
            count("refused as " + answer.body().path("reason").asText());
            return false;
        }
        answer.ok();
        count(kind);
        return true;
    }

    private void remove(String id) throws IOException, InterruptedException {
        ledger.removing(id);
        rest.delete(Rest.PCE + "/connections/" + id).ok();
        ledger.removed(id);
    }

    private List<String> remains() throws IOException, InterruptedException {
        return Map.of(
                        "connections",
                        rest.connections(),
                        "beams",
                        rest.beams(),
                        "rules",
                        rest.get(Rest.ONOS + "/flows").ok().path("flows"),
                        "intents",
                        rest.get(Rest.ONOS + "/intents").ok().path("intents"),
                        "reservations",
                        rest.get(Rest.PROBE + "/reservations").ok())
                .entrySet()
                .stream()
                .filter(left -> left.getValue().size() > 0)
                .map(left -> "These " + left.getKey() + " are left: " + left.getValue())
                .toList();
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    private interface Inspection {
        List<String> faults() throws IOException, InterruptedException;
    }

    private void await(Inspection inspection) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        for (List<String> faults = inspection.faults(); !faults.isEmpty(); faults = inspection.faults()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException(String.join("\n", faults) + "\nThe log is " + sandbox.log());
            }
            Thread.sleep(500);
        }
    }
}
