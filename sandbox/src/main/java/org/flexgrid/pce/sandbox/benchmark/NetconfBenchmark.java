package org.flexgrid.pce.sandbox.benchmark;

import static org.flexgrid.pce.sandbox.benchmark.SetupBenchmark.WARM_UP_ROUNDS;
import static org.flexgrid.pce.sandbox.benchmark.SetupBenchmark.medianMillis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.NetconfDevices;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.devices.BareClient;
import org.flexgrid.pce.sandbox.devices.DeviceKind;
import org.flexgrid.pce.sandbox.devices.Models;
import org.flexgrid.pce.sandbox.devices.Servers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "netconf",
        description = "Time POST /connections on OpenROADM servers against the same edits by a bare client.")
final class NetconfBenchmark implements Callable<Integer> {
    private static final int ROUNDS = 40;
    private static final String LINE = "A B 100\nB C 100\nC D 100\nD E 100\n";
    private static final String ON_SERVERS = "{\"source\": \"A\", \"target\": \"E\", \"gbps\": 100}";

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter progress = spec.commandLine().getErr();
        Models models = Models.of(DeviceKind.OPENROADM_7_1, Optional.empty(), progress);
        Sandbox.temporarily(progress, sandbox -> {
            Servers servers = sandbox.netconf()
                    .add(models, NetworkFile.read(Source.of("line.txt", LINE)).network())
                    .servers();
            Rest rest = sandbox.rest();
            JsonNode first = rest.post(Rest.PCE + "/connections", ON_SERVERS).ok();
            try (BareClient bare = new BareClient(servers)) {
                remove(rest, first);
                measure(sandbox, bare);
            }
        });
        return Commands.DONE;
    }

    /** The application is stopped for the bare client's turns, since it would read the devices after each of its edits. */
    private void measure(Sandbox sandbox, BareClient bare) throws IOException, InterruptedException {
        Rest rest = sandbox.rest();
        List<Long> emulated = new ArrayList<>();
        List<Long> ours = new ArrayList<>();
        awaitRest(sandbox);
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            emulated.add(timePost(rest, SetupBenchmark.DEMAND));
            ours.add(timePost(rest, ON_SERVERS));
        }
        rest.delete(Rest.ONOS + "/applications/" + NetconfDevices.APPLICATION + "/active")
                .ok();
        awaitRest(sandbox);
        List<Long> alone = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            long start = System.nanoTime();
            bare.connect();
            alone.add(System.nanoTime() - start);
            bare.disconnect();
        }
        double allowed = 2 * medianMillis(alone) + medianMillis(emulated);
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        """
                Medians of %d rounds, on 4 links:
                  %d edits by a bare client            %6.1f ms
                  POST /connections on the emulator    %6.1f ms
                  POST /connections on the servers     %6.1f ms  (%.2f of twice the first plus the second)
                """,
                        ROUNDS,
                        bare.editCount(),
                        medianMillis(alone),
                        medianMillis(emulated),
                        medianMillis(ours),
                        medianMillis(ours) / allowed);
    }

    /** ONOS goes on registering or dropping ports for a while. */
    private static void awaitRest(Sandbox sandbox) throws IOException, InterruptedException {
        sandbox.anyController().await("ONOS", () -> ScaleRun.cpuPercent(sandbox, Duration.ofSeconds(2)) < 20);
    }

    private static long timePost(Rest rest, String demand) throws IOException, InterruptedException {
        long start = System.nanoTime();
        JsonNode connection = rest.post(Rest.PCE + "/connections", demand).ok();
        long nanos = System.nanoTime() - start;
        remove(rest, connection);
        return nanos;
    }

    private static void remove(Rest rest, JsonNode connection) throws IOException, InterruptedException {
        rest.delete(Rest.PCE + "/connections/" + connection.path("id").asText()).ok();
    }
}
