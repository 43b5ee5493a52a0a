package org.flexgrid.pce.sandbox.benchmark;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.benchmarks.Median;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.Witness;

/** Fills one controller with connections of one slot, and takes the figures of {@link ScaleBenchmark} at each size. */
final class ScaleRun {
    private static final int REQUESTS = 300;
    private static final int CUTS = 3;
    private static final int PLAN_SIZE = 300;

    /** Two of ONOS's polls, and one of our audits. */
    private static final Duration IDLE_TIME = Duration.ofSeconds(60);

    private static final Duration PAUSE = Duration.ofMillis(400);
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Sandbox sandbox;
    private final Rest rest;
    private final Network network;
    private final PrintWriter progress;
    private final Random random = new Random(1);
    private final Map<String, Demand> standing = new LinkedHashMap<>();
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final List<Double> requestsDuringCuts = new ArrayList<>();

    private interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    ScaleRun(Sandbox sandbox, Network network, PrintWriter progress) throws IOException, InterruptedException {
        this.sandbox = sandbox;
        this.rest = sandbox.rest();
        this.network = network;
        this.progress = progress;
        rest.post(Scenario.CONFIGURATION, "{\"holdOffSeconds\": \"0\"}").ok();
        // ONOS goes on registering ports after the sandbox is ready.
        await(() -> cpuPercent(sandbox, Duration.ofSeconds(2)) < 20);
    }

    /** By what each is. */
    Map<String, Double> measure(int size) throws IOException, InterruptedException {
        while (standing.size() < size) {
            provision(IntStream.range(standing.size(), Math.min(size, standing.size() + PLAN_SIZE))
                    .mapToObj(number -> demand("d" + number))
                    .toList());
        }
        restart();
        requests(2 * REQUESTS);
        long cpu = cpuMillis(sandbox);
        double usual = Median.of(requests(REQUESTS));
        note("CPU for a POST and a DELETE, ms", (double) (cpuMillis(sandbox) - cpu) / REQUESTS);
        note("The usual POST, ms", usual);
        cuts(usual);
        idle();
        sandbox.installProbe();
        note(
                "Heap after a collection, MB",
                rest.post(Rest.PROBE + "/heap", "").ok().path("bytes").asDouble() / (1 << 20));
        return new LinkedHashMap<>(figures);
    }

    private void note(String what, double value) {
        figures.put(what, value);
        progress.printf(Locale.ROOT, "At %d connections: %s: %.2f%n", standing.size(), what, value);
    }

    private Demand demand(String id) {
        int[] ends = random.ints(0, network.nodeCount()).distinct().limit(2).toArray();
        return new Demand(
                id,
                network.nodes().get(ends[0]).name(),
                network.nodes().get(ends[1]).name(),
                OptionalDouble.empty(),
                OptionalInt.of(1),
                Direction.BOTH);
    }

    /** Gives the seconds that the solver and the set-up took. */
    private double provision(List<Demand> demands) throws IOException, InterruptedException {
        JsonNode plan = rest.plan("first-fit", demands);
        long start = System.nanoTime();
        if (rest.apply(plan).size() < demands.size()) {
            throw new InputException("the network has no room for so many connections.");
        }
        demands.forEach(demand -> standing.put(demand.id(), demand));
        return (System.nanoTime() - start) / 1e9
                + plan.path("summary").path("seconds").asDouble();
    }

    /** Gives the time of each POST, in ms. */
    private List<Double> requests(int count) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long start = System.nanoTime();
            rest.post(
                            Rest.PCE + "/connections",
                            DemandFormat.write(demand("passing")).toString())
                    .ok();
            times.add((System.nanoTime() - start) / 1e6);
            rest.delete(Rest.PCE + "/connections/passing").ok();
        }
        return times;
    }

    /** Before each cut, the connections of the busiest link are removed and set up again as one plan. */
    private void cuts(double usual) throws IOException, InterruptedException {
        List<Double> ratios = new ArrayList<>();
        List<Double> seconds = new ArrayList<>();
        requestsDuringCuts.clear();
        Map.Entry<String, List<String>> busiest = byLink().entrySet().stream()
                .max(comparingInt(link -> link.getValue().size()))
                .orElseThrow();
        for (int round = 0; round < CUTS; round++) {
            for (String id : busiest.getValue()) {
                rest.delete(Rest.PCE + "/connections/" + id).ok();
            }
            double setUp =
                    provision(busiest.getValue().stream().map(standing::get).toList());
            List<String> hit = requireNonNull(byLink().get(busiest.getKey()));
            seconds.add(restore(busiest.getKey(), hit));
            ratios.add(seconds.get(round)
                    / hit.size()
                    / (setUp / busiest.getValue().size()));
        }
        note("Connections on the busiest link", busiest.getValue().size());
        note("Restoring them, s", Median.of(seconds));
        note("Restoring against setting up", Median.of(ratios));
        note("A POST during it against the usual", Median.of(requestsDuringCuts) / usual);
        note("The slowest of those POSTs, ms", Collections.max(requestsDuringCuts));
    }

    private Map<String, List<String>> byLink() throws IOException, InterruptedException {
        Map<String, List<String>> ids = new TreeMap<>();
        rest.connections()
                .forEach(connection -> connection
                        .findPath("links")
                        .forEach(link -> ids.computeIfAbsent(link.asText(), any -> new ArrayList<>())
                                .add(connection.path("id").asText())));
        return ids;
    }

    /** Gives the seconds from the cut to the last restoration, which come from the histories. */
    private double restore(String link, List<String> hit) throws IOException, InterruptedException {
        rest.post(Rest.EMULATOR + "/faults", Json.object().put("cut", link).toString())
                .ok();
        // The emulator first follows all beams, which takes seconds. The cut is the last thing that it does.
        long cut = System.currentTimeMillis();
        Thread.sleep(PAUSE.toMillis() / 2);
        requestsDuringCuts.addAll(requests(1));
        // Of connections of one width, the youngest is placed last.
        await(() -> {
            boolean isBack = restoredAt(rest.get(Rest.PCE + "/connections/" + hit.get(hit.size() - 1))
                            .ok())
                    > cut;
            requestsDuringCuts.addAll(requests(isBack ? 0 : 1));
            return isBack;
        });
        Thread.sleep(2 * PAUSE.toMillis());
        await(() -> Witness.disagreements(rest.connections(), rest.beams()).isEmpty());
        long last = StreamSupport.stream(rest.connections().spliterator(), false)
                .mapToLong(ScaleRun::restoredAt)
                .max()
                .orElseThrow();
        rest.delete(Rest.EMULATOR + "/faults").ok();
        await(() -> cpuPercent(sandbox, Duration.ofSeconds(1)) < 30);
        return (last - cut) / 1e3;
    }

    private static long restoredAt(JsonNode connection) {
        return connection.findParents("event").stream()
                .filter(entry -> entry.path("event").asText().equals("RESTORED"))
                .mapToLong(entry -> Instant.parse(entry.path("time").asText()).toEpochMilli())
                .max()
                .orElse(0);
    }

    /** Deactivated, the application leaves ONOS with the same intents and rules. */
    private void idle() throws IOException, InterruptedException {
        String active = Rest.ONOS + "/applications/org.flexgrid.pce/active";
        Thread.sleep(IDLE_TIME.toMillis() / 3);
        double running = cpuPercent(sandbox, IDLE_TIME);
        rest.delete(active).ok();
        Thread.sleep(IDLE_TIME.toMillis() / 6);
        double bare = cpuPercent(sandbox, IDLE_TIME);
        sandbox.start(sandbox.ports(), Scenario.UNCHANGED);
        note("Idle, % of a core", running);
        note("Idle above a bare ONOS, % of a core", running - bare);
    }

    /** The records say UP throughout, so it waits until ONOS has every rule confirmed again. */
    private void restart() throws IOException, InterruptedException {
        Map<String, Long> rules = rest.get(Rest.ONOS + "/flows").ok().findValuesAsText("deviceId").stream()
                .collect(groupingBy(device -> device, counting()));
        int interruptions = rest.interruptions();
        sandbox.stop();
        long start = System.nanoTime();
        sandbox.start(sandbox.ports(), Scenario.UNCHANGED);
        for (Map.Entry<String, Long> device : rules.entrySet()) {
            await(() -> rest.tryGet(Rest.ONOS + "/flows/" + device.getKey())
                    .filter(flows ->
                            Collections.frequency(flows.findValuesAsText("state"), "ADDED") == device.getValue())
                    .isPresent());
        }
        note("A restart to all UP, s", (System.nanoTime() - start) / 1e9);
        if (rest.interruptions() != interruptions
                || !Witness.disagreements(rest.connections(), rest.beams()).isEmpty()) {
            throw new IllegalStateException("The restart disturbed the light.");
        }
        await(() -> cpuPercent(sandbox, Duration.ofSeconds(2)) < 30);
    }

    private static long cpuMillis(Sandbox sandbox) throws IOException {
        return sandbox.anyController()
                .process()
                .orElseThrow()
                .info()
                .totalCpuDuration()
                .orElseThrow()
                .toMillis();
    }

    static double cpuPercent(Sandbox sandbox, Duration time) throws IOException, InterruptedException {
        long before = cpuMillis(sandbox);
        Thread.sleep(time.toMillis());
        return 100.0 * (cpuMillis(sandbox) - before) / time.toMillis();
    }

    private void await(Condition condition) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.holds()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("The controller did not come to rest. Its log is " + sandbox.log());
            }
            Thread.sleep(PAUSE.toMillis());
        }
    }
}
