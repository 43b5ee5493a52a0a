package org.flexgrid.pce.sandbox.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.flexgrid.pce.benchmarks.Median;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "restoration",
        description = "Time the restoration of connections against their set-up as one plan, on a sandbox of its own.")
final class RestorationBenchmark implements Callable<Integer> {
    private static final int CONNECTIONS = 110;
    private static final int ROUNDS = 7;
    /** That of a stock ONOS. */
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(30);

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--pushing",
            description = "Use drivers that report their rules by themselves, which no stock driver does.")
    private boolean pushing;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Sandbox.temporarily(spec.commandLine().getErr(), sandbox -> {
            sandbox.start(
                    sandbox.ports(),
                    new Scenario(
                            Optional.empty(),
                            Optional.empty(),
                            Map.of("pollOnly", String.valueOf(!pushing), "addDropPorts", "55")));
            measure(sandbox.rest());
        });
        return Commands.DONE;
    }

    private void measure(Rest rest) throws IOException, InterruptedException {
        rest.post(Scenario.CONFIGURATION, "{\"holdOffSeconds\": \"0\"}").ok();
        List<Long> setUps = new ArrayList<>();
        List<Long> restorations = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            // The shortest routes of both pairs cross the link that is cut, which has room for 3 slots each.
            List<Demand> demands = IntStream.range(0, CONNECTIONS)
                    .mapToObj(i -> i % 2 == 0 ? demand(i, "Ithaca", "Pittsburgh") : demand(i, "Ann Arbor", "Atlanta"))
                    .toList();
            JsonNode plan = rest.plan("first-fit", demands);
            long start = System.currentTimeMillis();
            rest.apply(plan);
            long cut = System.currentTimeMillis();
            setUps.add(cut
                    - start
                    + Math.round(1000 * plan.path("summary").path("seconds").asDouble()));
            rest.post(Rest.EMULATOR + "/faults", "{\"cut\": [\"Ithaca\", \"Pittsburgh\"]}")
                    .ok();
            restorations.add(lastRestoration(rest) - cut);
            rest.delete(Rest.EMULATOR + "/faults").ok();
            for (Demand demand : demands) {
                rest.delete(Rest.PCE + "/connections/" + demand.id()).ok();
            }
        }
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        """
        Medians of %d rounds, for %d connections:
          planned and set up as one plan %6d ms
          restored after one cut         %6d ms (%.2f times)
        The slowest restoration took %d ms, which is %.2f of a poll interval.
        """,
                        ROUNDS,
                        CONNECTIONS,
                        Math.round(Median.of(setUps)),
                        Math.round(Median.of(restorations)),
                        Median.of(restorations) / Math.round(Median.of(setUps)),
                        Collections.max(restorations),
                        (double) Collections.max(restorations) / POLL_INTERVAL.toMillis());
    }

    private static Demand demand(int number, String source, String target) {
        return new Demand("d" + number, source, target, OptionalDouble.empty(), OptionalInt.of(3), Direction.BOTH);
    }

    /** The time comes from the histories, so that rare polls do not disturb what is measured. */
    private static long lastRestoration(Rest rest) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            Thread.sleep(1000);
            JsonNode connections = rest.connections();
            List<JsonNode> restored = connections.findParents("event").stream()
                    .filter(entry -> entry.path("event").asText().equals("RESTORED"))
                    .toList();
            if (restored.size() == CONNECTIONS
                    && Witness.disagreements(connections, rest.beams()).isEmpty()) {
                return restored.stream()
                        .mapToLong(entry ->
                                Instant.parse(entry.path("time").asText()).toEpochMilli())
                        .max()
                        .orElseThrow();
            }
        }
        throw new IllegalStateException("The connections were not all restored within " + PATIENCE.toSeconds() + " s.");
    }
}
