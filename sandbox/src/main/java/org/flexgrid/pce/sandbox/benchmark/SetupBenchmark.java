package org.flexgrid.pce.sandbox.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.benchmarks.Median;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "setup",
        description = "Time POST /connections against a bare intent for the same lightpath, on a sandbox of its own.")
final class SetupBenchmark implements Callable<Integer> {
    static final int WARM_UP_ROUNDS = 20;
    static final String DEMAND = "{\"source\": \"Boulder\", \"target\": \"Princeton\", \"gbps\": 100}";

    @Spec
    private CommandSpec spec;

    @Option(names = "--rounds", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int rounds = 60;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (rounds < 1) {
            throw new InputException("--rounds is " + rounds + "; it must be at least 1.");
        }
        Sandbox.temporarily(spec.commandLine().getErr(), sandbox -> measure(sandbox.rest()));
        return Commands.DONE;
    }

    /** The two take turns, so that both meet the same machine. Only ours is charged for HTTP and the login. */
    private void measure(Rest rest) throws IOException, InterruptedException {
        JsonNode lightpath =
                rest.post(Rest.PCE + "/paths", DEMAND).ok().path("lightpaths").get(0);
        String bare = Rest.PROBE + "/bare?n=" + lightpath.path("n") + "&m=" + lightpath.path("m") + "&port="
                + String.join(
                        "&port=",
                        Witness.ports(lightpath, rest.get(Rest.PCE + "/network").ok()));
        List<Long> bareNanos = new ArrayList<>();
        List<Long> ourNanos = new ArrayList<>();
        List<Long> pathNanos = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
            bareNanos.add(rest.post(bare, "").ok().path("nanos").asLong());
            long start = System.nanoTime();
            rest.post(Rest.PCE + "/paths", DEMAND).ok();
            long computed = System.nanoTime();
            JsonNode connection = rest.post(Rest.PCE + "/connections", DEMAND).ok();
            ourNanos.add(System.nanoTime() - computed);
            pathNanos.add(computed - start);
            rest.delete(Rest.PCE + "/connections/" + connection.path("id").asText())
                    .ok();
        }
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        """
                Medians of %d rounds, on %d links:
                  bare intent, until its rules are confirmed  %6.1f ms
                  POST /connections                           %6.1f ms  (%.2f times the bare intent)
                  POST /paths                                 %6.1f ms
                """,
                        rounds,
                        lightpath.path("links").size(),
                        medianMillis(bareNanos),
                        medianMillis(ourNanos),
                        medianMillis(ourNanos) / medianMillis(bareNanos),
                        medianMillis(pathNanos));
    }

    static double medianMillis(List<Long> nanos) {
        return Median.of(nanos.subList(WARM_UP_ROUNDS, nanos.size())) / 1e6;
    }
}
