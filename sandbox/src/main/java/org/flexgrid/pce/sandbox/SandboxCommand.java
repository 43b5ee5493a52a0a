package org.flexgrid.pce.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.OptionalLong;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.planner.ReadingOptions;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.devices.Devices;
import org.flexgrid.pce.sandbox.devices.Server;
import org.flexgrid.pce.sandbox.devices.Servers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "sandbox",
        description = "Run a real ONOS on loopback, with Flexgrid PCE and emulated ROADMs or NETCONF devices.")
public final class SandboxCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "start", description = "Start the sandbox, and return once it is ready.")
    int start(
            @Mixin DirOption dir,
            @Mixin PortOptions ports,
            @Mixin ReadingOptions reading,
            @Mixin ScenarioOptions scenario,
            @Mixin ShapeOptions shape,
            @Mixin DeviceOptions devices)
            throws IOException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        Sandbox sandbox = dir.sandbox(err);
        sandbox.start(
                ports.ports(),
                shape.changing(sandbox.shape()),
                devices.addTo(scenario.read(reading, err), sandbox, err));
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

    @Command(
            name = "light",
            description =
                    "Follow the light through the devices, and print it as JSON. The exit status is 1 if it lists faults.")
    int light(@Mixin DirOption dir) throws IOException, InterruptedException {
        JsonNode light = dir.sandbox(spec.commandLine().getErr()).netconf().light();
        spec.commandLine().getOut().println(Json.pretty(light));
        return light.path("faults").isEmpty() ? Commands.DONE : Commands.FAILED;
    }

    /** Gives whether all run. */
    private static boolean listServers(Sandbox sandbox, PrintWriter out) throws IOException {
        boolean allRun = true;
        for (Servers servers :
                sandbox.netconf().own().map(Devices::servers).stream().toList()) {
            out.println("  Devices  " + servers.kind() + ", with their logins in " + servers.list());
            for (Server server : servers.all()) {
                boolean runs = server.isRunning();
                allRun &= runs;
                out.println("    " + Words.printable(server.name()) + "   "
                        + (runs ? "NETCONF on " + Ports.LOOPBACK + ":" + server.port() : "not running"));
            }
        }
        return allRun;
    }

    private int report(DirOption dir, boolean mustBeCurrent) throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        Sandbox sandbox = dir.sandbox(spec.commandLine().getErr());
        OptionalLong pid = sandbox.pid();
        if (pid.isEmpty()) {
            if (sandbox.netconf().isAnyRunning()) {
                out.println("The sandbox's controller is not running.");
                listServers(sandbox, out);
            } else {
                out.println("The sandbox is not running.");
            }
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
        return listServers(sandbox, out) && allRun ? Commands.DONE : Commands.FAILED;
    }
}
