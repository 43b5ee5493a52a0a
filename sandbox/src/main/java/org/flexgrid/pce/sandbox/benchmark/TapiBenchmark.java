package org.flexgrid.pce.sandbox.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.flexgrid.pce.benchmarks.Median;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.assembly.Ports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "tapi",
        description = "Measure T-API's context with 1,000 services against 100, on a sandbox of its own.")
final class TapiBenchmark implements Callable<Integer> {
    private static final int FEW = 100;
    private static final int MANY = 1000;
    private static final int PORTS = 200;
    private static final int ROUNDS = 31;
    private static final double MEGABYTE = 1 << 20;

    private static final String SERVICE = """
        {"tapi-connectivity:connectivity-service": [{"uuid": "%s",
          "requested-capacity": {"total-size": {"value": "12500", "unit": "MHz"}},
          "end-point": [{"local-id": "1", "service-interface-point": {"service-interface-point-uuid": "%s"}},
                        {"local-id": "2", "service-interface-point": {"service-interface-point-uuid": "%s"}}]}]}""";

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Sandbox.temporarily(
                spec.commandLine().getErr(),
                sandbox -> sandbox.start(
                        Ports.anyFree(),
                        new Scenario(
                                Optional.of(NetworkFile.read(Source.read(Scenario.EXAMPLE))
                                        .network()),
                                Optional.empty(),
                                Map.of("addDropPorts", String.valueOf(PORTS)))),
                this::compare);
        return Commands.DONE;
    }

    private void compare(Sandbox sandbox) throws IOException, InterruptedException {
        sandbox.installProbe();
        Rest rest = sandbox.rest();
        List<JsonNode> points = new ArrayList<>();
        rest.atRoot()
                .get(Rest.TAPI_CONTEXT + "/service-interface-point")
                .ok()
                .elements()
                .next()
                .forEach(points::add);
        Collections.shuffle(points, new Random(1));
        order(rest, points, FEW);
        Map<String, Double> few = measure(sandbox);
        order(rest, points, MANY - FEW);
        ScaleBenchmark.print(
                List.of(FEW, MANY), few, measure(sandbox), spec.commandLine().getOut());
    }

    /** Each takes the last free point, and the last one before that at another node. */
    private static void order(Rest rest, List<JsonNode> points, int count) throws IOException, InterruptedException {
        for (int i = 0; i < count; i++) {
            JsonNode source = points.remove(points.size() - 1);
            int other = points.size() - 1;
            while (nodeOf(points.get(other)).equals(nodeOf(source))) {
                other--;
            }
            rest.atRoot()
                    .post(
                            Rest.TAPI_SERVICES,
                            SERVICE.formatted(
                                    UUID.randomUUID(),
                                    source.path("uuid").asText(),
                                    points.remove(other).path("uuid").asText()))
                    .ok();
        }
    }

    private static String nodeOf(JsonNode point) {
        return point.findPath("value").asText().replaceFirst("/\\d+$", "");
    }

    /** The services are measured alone too, since the ports, whose number stays, are most of the context. */
    private static Map<String, Double> measure(Sandbox sandbox) throws IOException, InterruptedException {
        Map<String, Double> figures = new LinkedHashMap<>();
        measure(sandbox.rest(), "The context", Rest.TAPI_CONTEXT, figures);
        measure(sandbox.rest(), "Its services and connections", Rest.TAPI_SERVICES, figures);
        return figures;
    }

    private static void measure(Rest rest, String what, String path, Map<String, Double> figures)
            throws IOException, InterruptedException {
        List<Double> millis = new ArrayList<>();
        List<Double> allocated = new ArrayList<>();
        long bytes = 0;
        // The first rounds let the compiler warm up.
        for (int round = -2 * ROUNDS; round < ROUNDS; round++) {
            JsonNode before = rest.get(Rest.PROBE + "/allocations").ok();
            long start = System.nanoTime();
            HttpResponse<InputStream> reply = rest.atRoot().open(path);
            try (InputStream body = reply.body()) {
                bytes = body.transferTo(OutputStream.nullOutputStream());
            }
            if (reply.statusCode() != 200) {
                throw new IllegalStateException("ONOS answered " + reply.statusCode() + " for " + path + ".");
            }
            if (round >= 0) {
                millis.add((System.nanoTime() - start) / 1e6);
                allocated.add(
                        growth(before, rest.get(Rest.PROBE + "/allocations").ok()) / MEGABYTE);
            }
        }
        figures.put(what + ": ms", Median.of(millis));
        figures.put(what + ": MB allocated", Median.of(allocated));
        figures.put(what + ": MB of JSON", bytes / MEGABYTE);
    }

    private static long growth(JsonNode before, JsonNode after) {
        long bytes = 0;
        for (Iterator<String> threads = after.fieldNames(); threads.hasNext(); ) {
            String thread = threads.next();
            bytes += after.path(thread).asLong() - before.path(thread).asLong();
        }
        return bytes;
    }
}
