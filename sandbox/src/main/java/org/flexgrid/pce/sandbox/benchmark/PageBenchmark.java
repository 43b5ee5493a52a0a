package org.flexgrid.pce.sandbox.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.flexgrid.pce.benchmarks.Median;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.page.Browser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "page",
        description = "Time the page with 600 connections against the demo's 40, on a sandbox of its own.")
final class PageBenchmark implements Callable<Integer> {
    private static final int CONNECTIONS = 600;
    private static final int LOADS = 15;
    private static final int CHANGES = 10;
    private static final String TIMES = """
        const draw = performance.getEntriesByName('draw')[0];
        const selections = ['#connections tbody tr', '#map .link', '#map .node'].flatMap((kind) => [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((index) => {
          document.querySelectorAll(kind)[index].dispatchEvent(new MouseEvent('click', { bubbles: true }));
          return performance.getEntriesByName('select')[0].duration;
        }));
        return [draw.startTime + draw.duration, draw.duration, d3.mean(selections)];
        """;
    private static final List<String> TIMED =
            List.of("From the request to the drawn page", "Drawing alone", "Answering a selection");

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "NETWORK",
            description = "A network with room for 600 connections of 100 Gb/s, such as germany50.")
    private Path file;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Network network = NetworkFile.read(Source.read(file)).network();
        try (Browser browser = new Browser()) {
            Sandbox.temporarily(spec.commandLine().getErr(), sandbox -> measure(browser, sandbox, network));
        }
        return Commands.DONE;
    }

    private void measure(Browser browser, Sandbox sandbox, Network network) throws IOException, InterruptedException {
        Rest rest = sandbox.rest();
        List<Demand> demo = Scenario.exampleDemands();
        rest.provision("ga", demo);
        double[] few = medians(browser, rest);
        for (Demand demand : demo) {
            rest.delete(Rest.PCE + "/connections/" + demand.id()).ok();
        }
        sandbox.start(
                sandbox.ports(), new Scenario(Optional.of(network), Optional.empty(), Map.of("addDropPorts", "64")));
        Random random = new Random(1);
        int count = rest.provision(
                        "search",
                        IntStream.range(0, CONNECTIONS)
                                .mapToObj(number -> {
                                    int[] ends = random.ints(0, network.nodes().size())
                                            .distinct()
                                            .limit(2)
                                            .toArray();
                                    return Demand.ofRate(
                                            "d" + number,
                                            network.nodes().get(ends[0]).name(),
                                            network.nodes().get(ends[1]).name(),
                                            100);
                                })
                                .toList())
                .size();
        double[] many = medians(browser, rest);
        TextTable table = new TextTable(List.of(
                "Median of " + LOADS + " loads, ms", demo.size() + " connections", count + " connections", "Times"));
        for (int i = 0; i < TIMED.size(); i++) {
            table.add(List.of(TIMED.get(i), tenths(few[i]), tenths(many[i]), tenths(many[i] / few[i])));
        }
        spec.commandLine().getOut().println(table);
        spec.commandLine()
                .getOut()
                .println("The slowest of " + CHANGES + " removals elsewhere showed after "
                        + slowestChangeMillis(browser, rest) + " ms.");
    }

    private static long slowestChangeMillis(Browser browser, Rest rest) throws IOException, InterruptedException {
        browser.logIn(rest, Rest.USER, Rest.PASSWORD);
        JsonNode connections = rest.connections();
        long slowest = 0;
        for (int removed = 1; removed <= CHANGES; removed++) {
            long start = System.currentTimeMillis();
            rest.delete(Rest.PCE + "/connections/"
                            + connections.get(removed).path("id").asText())
                    .ok();
            browser.await("#summary", (connections.size() - removed) + " connections");
            slowest = Math.max(slowest, System.currentTimeMillis() - start);
        }
        return slowest;
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private static double[] medians(Browser browser, Rest rest) {
        List<List<?>> loads = new ArrayList<>();
        for (int load = 0; load < LOADS; load++) {
            browser.logIn(rest, Rest.USER, Rest.PASSWORD);
            loads.add((List<?>) browser.run(TIMES));
        }
        browser.open("about:blank");
        return IntStream.range(0, TIMED.size())
                .mapToDouble(i -> Median.of(
                        loads.stream().map(times -> (Number) times.get(i)).toList()))
                .toArray();
    }
}
