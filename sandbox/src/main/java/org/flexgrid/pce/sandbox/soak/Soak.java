package org.flexgrid.pce.sandbox.soak;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.sandbox.Controller;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.StorageNode;
import org.flexgrid.pce.sandbox.Witness;

/** Random operations on controllers that are killed in the middle of some, and restarted, upgraded or cut off between others. Its ledgers judge the result. */
public final class Soak {
    private static final int USUAL_CONNECTIONS = 60;
    private static final int PLAN_SIZE = 8;
    private static final int LONGEST_FUSE_MILLIS = 150;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final int OPERATIONS_IN_A_PARTITION = 25;

    private final Sandbox sandbox;

    private final Random random;
    private final PrintWriter progress;
    private final Ledger ledger = new Ledger();
    private final BeamLedger beams = new BeamLedger();
    private final Orders orders = new Orders(ledger, beams);
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> nodes;
    private final List<String> links;
    /** The controller that is asked now. */
    private Rest rest;

    private Optional<Partition> partition = Optional.empty();
    private boolean isStorageDamaged;
    private Duration slowestRefusal = Duration.ZERO;

    /** After a restart, ONOS does not know a device until it has reached it. */
    private List<String> knownNodes;

    public Soak(Sandbox sandbox, long seed, PrintWriter progress) throws IOException, InterruptedException {
        this.sandbox = sandbox;
        this.rest = sandbox.rest();
        this.random = new Random(seed);
        this.progress = progress;
        JsonNode network = rest.get(Rest.PCE + "/network").ok();
        this.nodes = network.path("nodes").findValuesAsText("id");
        this.knownNodes = nodes;
        this.links = network.path("links").findValuesAsText("id");
    }

    /**
     * Gives a report.
     *
     * @throws IllegalStateException at the first thing that is wrong
     */
    public String run(int operations, Upheavals upheavals) throws IOException, InterruptedException {
        rest.post(Scenario.CONFIGURATION, "{\"holdOffSeconds\": \"0.05\"}").ok();
        Set<Integer> fatal = some(upheavals.kills(), operations);
        Set<Integer> restarted = some(upheavals.restarts(), operations);
        Set<Integer> upgraded = some(upheavals.upgrades(), operations);
        Set<Integer> partitioned = some(upheavals.partitions(), operations);
        Set<Integer> all = Stream.of(fatal, restarted, upgraded, partitioned)
                .flatMap(Set::stream)
                .collect(toSet());
        for (int number = 0, healAt = 0; number < operations; number++) {
            // Each has its own source, so that what one draws cannot change the rest.
            Random own = new Random(random.nextLong());
            boolean isUpheaval = all.contains(number);
            if (isUpheaval || number == healAt) {
                heal();
            }
            if (isUpheaval) {
                check();
            }
            if (isUpheaval && alarms().contains("has finished it")) {
                count("abandoned transactions");
                rest.delete(Rest.PCE + "/storage/alarms").ok();
            }
            if (restarted.contains(number)) {
                sandbox.stop();
                boot("restarts");
            }
            if (upgraded.contains(number)) {
                upgrade();
            }
            Controller asked = turnToAny(own);
            if (fatal.contains(number)) {
                operateAndKill(asked, "s" + number, own);
            } else {
                operateIfAvailable("s" + number, own);
            }
            if (partitioned.contains(number)) {
                cutOff(own);
                healAt = number + OPERATIONS_IN_A_PARTITION;
            }
            if (number % 5 == 0 || isUpheaval) {
                check();
            }
            if (number % 100 == 99) {
                progress.println((number + 1) + " operations: " + counts);
            }
        }
        heal();
        return finish();
    }

    /** On a storage that Atomix has damaged, ONOS can neither remove nor install an application. */
    private void upgrade() throws IOException, InterruptedException {
        if (!isStorageDamaged) {
            sandbox.upgrade();
        }
        count(isStorageDamaged ? "upgrades left out on a damaged storage" : "upgrades");
    }

    private Controller turnToAny(Random own) {
        List<Controller> working = sandbox.controllers().stream()
                .filter(controller -> partition
                        .filter(cut -> cut.controller().equals(controller))
                        .isEmpty())
                .toList();
        Controller chosen = working.get(working.size() == 1 ? 0 : own.nextInt(working.size()));
        rest = chosen.rest();
        return chosen;
    }

    /** What the controller is asked meanwhile must have no effect, so the ledger is not told of it. */
    private void cutOff(Random own) throws IOException, InterruptedException {
        Partition cut = new Partition(sandbox, turnToAny(own), own.nextBoolean());
        partition = Optional.of(cut);
        count("partitions");
        cut.requireRefusal(
                "POST",
                "/connections",
                DemandFormat.write(demand("cut-off", own)).toString());
        for (String id : ledger.ids().stream().limit(1).toList()) {
            cut.requireRefusal("DELETE", "/connections/" + id, "");
        }
        slowestRefusal = Collections.max(List.of(slowestRefusal, cut.slowestRefusal()));
        turnToAny(own);
    }

    private void heal() throws InterruptedException {
        if (partition.isPresent()) {
            partition.get().heal();
            partition = Optional.empty();
        }
    }

    private String finish() throws IOException, InterruptedException {
        repair();
        await(() -> Stream.concat(
                        Witness.disagreements(rest.connections(), rest.beams()).stream(),
                        ledger.halfPlans(rest.connections()).stream())
                .toList());
        JsonNode standing = rest.connections();
        check();
        for (JsonNode connection : standing) {
            remove(connection.path("id").asText());
        }
        rest = sandbox.rest();
        sandbox.installProbe();
        await(() -> Remains.on(rest));

        return "Done: " + counts + ", " + ledger.restorations()
                + " restorations.\nNothing acknowledged was lost or moved without cause, and nothing overlapped. In "
                + beams.compared() + " checks of a beam that no fault had touched, none had been interrupted. The last "
                + standing.size()
                + " connections were all lit, and their removal left no rule, beam, intent or reservation."
                + (slowestRefusal.isZero()
                        ? ""
                        : " A controller that was cut off answered 503 within " + slowestRefusal.toMillis() + " ms.");
    }

    private Set<Integer> some(int count, int operations) {
        return random.ints(0, operations).distinct().limit(count).boxed().collect(toSet());
    }

    /** A controller of a cluster hears a little later of what another has done. */
    private void check() throws IOException, InterruptedException {
        await(() -> {
            orders.settle(rest);
            JsonNode connections = rest.connections();
            List<String> faults = ledger.faults(connections);
            if (!faults.isEmpty() && sandbox.shape().isCluster()) {
                return faults;
            }
            ledger.check(connections);
            readNodes();
            beams.check(connections, ledger.ids(), rest.beams());
            return List.of();
        });
    }

    private void readNodes() throws IOException, InterruptedException {
        List<String> known = rest.get(Rest.PCE + "/network").ok().path("nodes").findValuesAsText("id");
        knownNodes = known.size() < 2 ? knownNodes : known;
    }

    private void boot(String kind) throws IOException, InterruptedException {
        count(kind);
        int replacements = sandbox.storageReplacements();
        sandbox.start(sandbox.ports(), Scenario.UNCHANGED);
        if (sandbox.storageReplacements() > replacements) {
            isStorageDamaged = false;
            count("damaged storages set aside");
        } else if (alarms().contains("has lost data")) {
            isStorageDamaged = true;
            count("boots that had lost data");
        }
        readNodes();
    }

    private String alarms() throws IOException, InterruptedException {
        return rest.get(Rest.PCE + "/storage").ok().path("alarms").toString();
    }

    private void inflict(String fault, String victim) throws IOException, InterruptedException {
        rest.post(Rest.EMULATOR + "/faults", Json.object().put(fault, victim).toString())
                .ok();
    }

    private void repair() throws IOException, InterruptedException {
        rest.delete(Rest.EMULATOR + "/faults").ok();
        beams.repaired();
        orders.endDrain(rest);
    }

    /** Of three storage nodes, one may die in place of the controller. */
    private void operateAndKill(Controller asked, String id, Random own) throws IOException, InterruptedException {
        List<StorageNode> storage = sandbox.storageNodes();
        Optional<StorageNode> node = storage.size() > 1 && own.nextBoolean()
                ? Optional.of(storage.get(own.nextInt(storage.size())))
                : Optional.empty();
        ProcessHandle controller = (node.isPresent() ? node.get().process() : asked.process()).orElseThrow();
        CompletableFuture<Void> death = CompletableFuture.runAsync(
                controller::destroyForcibly,
                CompletableFuture.delayedExecutor(own.nextInt(LONGEST_FUSE_MILLIS), TimeUnit.MILLISECONDS));
        try {
            for (int extra = 0; !death.isDone(); extra++) {
                operateIfAvailable(id + "k" + extra, own);
            }
        } catch (IOException e) {
            count("unanswered");
        }
        death.join();
        if (node.isPresent()) {
            node.get().kill();
            for (int extra = 0; extra < OPERATIONS_IN_A_PARTITION; extra++) {
                operateIfAvailable(id + "e" + extra, own);
            }
        } else {
            asked.kill();
        }
        boot(node.isPresent() ? "kills of a storage node" : "kills");
    }

    /** A cluster does not answer during an election. The outcome is then as open as after a kill. */
    private void operateIfAvailable(String id, Random own) throws IOException, InterruptedException {
        try {
            operate(id, own);
        } catch (Rest.Unavailable e) {
            if (!sandbox.shape().isCluster()) {
                throw e;
            }
            count("answered 503");
            Thread.sleep(1000);
        }
    }

    private void operate(String id, Random own) throws IOException, InterruptedException {
        int draw = own.nextInt(100);
        List<String> standing = ledger.ids();
        if (draw < 5) {
            String link = links.get(own.nextInt(links.size()));
            beams.cut(link);
            inflict("cut", link);
            count("cuts");
        } else if (draw < 8) {
            inflict("unreachable", nodes.get(own.nextInt(nodes.size())));
            count("unreachable");
        } else if (draw < 13) {
            repair();
            count("repairs");
        } else if (draw < 16) {
            applyPlan(id, own);
        } else if (draw < 18) {
            accepted(orders.drain(rest, links.get(own.nextInt(links.size()))), "drains");
        } else if (draw < 32 && !standing.isEmpty()) {
            String chosen = standing.get(own.nextInt(standing.size()));
            accepted(
                    draw < 23 ? orders.revert(rest, chosen) : orders.change(rest, chosen, own),
                    draw < 23 ? "reverts" : "changes");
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
        int[] ends = own.ints(0, knownNodes.size()).distinct().limit(2).toArray();
        Demand demand = Demand.ofRate(id, knownNodes.get(ends[0]), knownNodes.get(ends[1]), 100 * (1 + own.nextInt(2)));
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

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    private interface Inspection {
        List<String> faults() throws IOException, InterruptedException;
    }

    private static List<String> faults(Inspection inspection) throws IOException, InterruptedException {
        try {
            return inspection.faults();
        } catch (Rest.Unavailable e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }

    private void await(Inspection inspection) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        for (List<String> faults = faults(inspection); !faults.isEmpty(); faults = faults(inspection)) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException(String.join("\n", faults) + "\nThe log is " + sandbox.log());
            }
            Thread.sleep(500);
        }
    }
}
