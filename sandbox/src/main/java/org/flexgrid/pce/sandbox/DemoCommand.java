package org.flexgrid.pce.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.format.plan.PlanText;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.transmission.Profiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Boot the sandbox on NSFNET, plan with the GA, provision, and follow the light.")
public final class DemoCommand implements Callable<Integer> {
    /** The rate of the carrier that reaches farthest. */
    private static final double FARTHEST_GBPS = 100;

    @Spec
    private CommandSpec spec;

    @Mixin
    private DirOption dir;

    @Mixin
    private PortOptions ports;

    @Mixin
    private DeviceOptions devices;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        Sandbox sandbox = dir.sandbox(spec.commandLine().getErr());
        Scenario example = new Scenario(Optional.of(Scenario.EXAMPLE), Optional.of(Profiles.COHERENT));
        sandbox.start(
                ports.ports(),
                devices.addTo(example, sandbox, spec.commandLine().getErr()));
        boolean hasServers = sandbox.netconf().own().isPresent();
        Rest rest = sandbox.rest();

        List<Demand> missing = missingDemands(rest);
        if (missing.isEmpty()) {
            out.println("The demo's demands are provisioned already.");
        } else {
            spec.commandLine()
                    .getErr()
                    .println("Planning " + Words.count(missing.size(), "demand") + " with the genetic algorithm...");
            JsonNode plan = rest.plan("ga", missing);
            List<String> tooFar = plan.path("blocked").findParents("reason").stream()
                    .filter(blocked -> blocked.path("reason").asText().equals(BlockReason.OUT_OF_REACH.name()))
                    .map(blocked -> blocked.path("demand").asText())
                    .toList();
            if (hasServers && !tooFar.isEmpty()) {
                out.println("A transponder's port sends one carrier, so " + Words.count(tooFar.size(), "demand")
                        + " over long routes ask for " + Words.number(FARTHEST_GBPS) + " Gb/s instead.");
                missing = missing.stream()
                        .map(demand -> tooFar.contains(demand.id())
                                ? demand.sized(OptionalDouble.of(FARTHEST_GBPS), OptionalInt.empty())
                                : demand)
                        .toList();
                plan = rest.plan("ga", missing);
            }
            out.println(PlanText.of(PlanFormat.read(
                    JsonReader.read(Source.of("the plan", plan.toString())), missing, Profiles.COHERENT)));
            rest.apply(plan);
        }

        JsonNode connections = rest.connections();
        JsonNode light = sandbox.netconf().light();
        JsonNode beams = light.path("beams");
        List<String> disagreements = new ArrayList<>(Witness.disagreements(connections, beams));
        light.path("faults").forEach(fault -> disagreements.add(fault.asText()));
        if (!disagreements.isEmpty()) {
            disagreements.forEach(out::println);
            return Commands.FAILED;
        }
        out.println(connections.size() + " connections are UP. "
                + (hasServers
                        ? "The witness followed " + beams.size()
                                + " beams through the servers' datastores, which are valid:"
                        : "The emulator followed " + beams.size() + " beams through the ROADMs' rules:"));
        out.println("every one arrives, on its planned route, n and m.");
        printNextSteps(out, rest, hasServers);
        return Commands.DONE;
    }

    private static List<Demand> missingDemands(Rest rest) throws IOException, InterruptedException {
        Set<String> present = new HashSet<>();
        rest.connections()
                .forEach(connection -> present.add(connection.path("id").asText()));
        return Scenario.exampleDemands().stream()
                .filter(demand -> !present.contains(demand.id()))
                .toList();
    }

    private static void printNextSteps(PrintWriter out, Rest rest, boolean hasServers) {
        out.printf(
                """

                The sandbox is still running. Its page is %s (onos / rocks). Try too:
                  ./pce shell flexgrid-connections
                  ./pce shell flexgrid-spectrum
                  ./pce shell flexgrid-add Seattle Houston 200
                  curl -u onos:rocks %s
                  %s
                  ./pce plan examples/nsfnet/network.json examples/nsfnet/demands.csv --objective spectrum
                  ./pce sandbox stop
                """,
                rest.address(Rest.PAGE),
                rest.address(Rest.PCE + "/connections"),
                hasServers ? "./pce sandbox light" : "curl -u onos:rocks " + rest.address(Rest.EMULATOR + "/light"));
    }
}
