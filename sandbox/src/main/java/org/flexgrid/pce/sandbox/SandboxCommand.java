package org.flexgrid.pce.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.planner.ReadingOptions;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "sandbox", description = "Run a real ONOS on loopback, with emulated ROADMs and Flexgrid PCE.")
public final class SandboxCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "start", description = "Start the sandbox, and return once it is ready.")
    int start(
            @Mixin DirOption dir,
            @Mixin PortOptions ports,
            @Mixin ReadingOptions reading,
            @Option(
                            names = "--network",
                            paramLabel = "FILE",
                            description = "The network to emulate. Default: the one it had, else the NSFNET example.")
                    Optional<Path> network,
            @Option(
                            names = "--profile",
                            paramLabel = "P",
                            description =
                                    "coherent, coherent-gn, ofdm, deeprmsa or a file. Default: the one it had, else coherent.")
                    Optional<String> profile,
            @Mixin ShapeOptions shape,
            @Option(
                            names = "--emulate",
                            split = ",",
                            paramLabel = "OPTION=VALUE",
                            description =
                                    "The emulator's equipment, such as transponders=true. docs/sandbox.md lists the options.")
                    @Nullable
                    Map<String, String> equipment)
            throws IOException, InterruptedException {
        Sandbox sandbox = dir.sandbox(spec.commandLine().getErr());
        sandbox.start(
                ports.ports(),
                shape.changing(sandbox.shape()),
                new Scenario(
                        network.map(file ->
                                reading.read(file, spec.commandLine().getErr()).network()),
                        profile.map(ProfileFormat::load),
                        equipment == null ? Map.of() : equipment));
        // It has been ready. Any change in ONOS since then, such as a port's, is only being read.
        return report(dir, false);
    }

    @Command(name = "stop", description = "Stop the sandbox. Its data stays.")
    int stop(@Mixin DirOption dir) throws IOException, InterruptedException {
        boolean stopped = dir.sandbox(spec.commandLine().getErr()).stop();
        spec.commandLine().getOut().println(stopped ? "The sandbox has stopped." : "The sandbox is not running.");
        return Commands.DONE;
    }

    @Command(name = "status", description = "Say whether the sandbox is ready. The exit status is 1 if it is not.")
    int status(@Mixin DirOption dir) throws IOException, InterruptedException {
        return report(dir, true);
    }

    private int report(DirOption dir, boolean mustBeCurrent) throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        Sandbox sandbox = dir.sandbox(spec.commandLine().getErr());
        OptionalLong pid = sandbox.pid();
        if (pid.isEmpty()) {
            out.println("The sandbox is not running.");
            return Commands.FAILED;
        }
        Rest rest = sandbox.rest();
        Optional<JsonNode> network = rest.tryGet(Rest.PCE + "/network")
                .filter(view -> !mustBeCurrent || view.path("ready").asBoolean());
        if (network.isEmpty()) {
            out.println("The sandbox runs as process " + pid.getAsLong()
                    + ", but Flexgrid PCE is not ready. Its log is " + sandbox.log());
            return Commands.FAILED;
        }
        out.println("The sandbox is ready: "
                + Words.count(network.get().path("nodes").size(), "ROADM") + ", "
                + Words.count(network.get().path("links").size(), "link") + ", "
                + Words.count(
                        rest.get(Rest.PCE + "/connections")
                                .ok()
                                .path("connections")
                                .size(),
                        "connection") + ".");
        out.println("  Page     " + rest.address(Rest.PAGE));
        out.println("  REST     " + rest.address(Rest.PCE) + "  (onos / rocks; read-only: guest / guest)");
        out.println("  Shell    pce shell, or SSH on " + Ports.LOOPBACK + ":"
                + sandbox.anyController().ports().ssh());
        boolean allRun = true;
        for (Controller controller : sandbox.controllers()) {
            Optional<ProcessHandle> process = controller.process();
            allRun &= process.isPresent();
            out.println("  " + controller.name() + "   "
                    + process.map(running -> "process " + running.pid()).orElse("not running") + ", HTTP on "
                    + controller.ports().http() + ", log " + controller.log());
        }
        for (StorageNode node : sandbox.storageNodes()) {
            Optional<ProcessHandle> process = node.process();
            allRun &= process.isPresent();
            out.println("  " + node.name() + "   "
                    + process.map(running -> "process " + running.pid()).orElse("not running"));
        }
        return allRun ? Commands.DONE : Commands.FAILED;
    }
}
