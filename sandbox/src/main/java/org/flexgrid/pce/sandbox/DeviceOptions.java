package org.flexgrid.pce.sandbox;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.sandbox.devices.DeviceKind;
import org.flexgrid.pce.sandbox.devices.Devices;
import org.flexgrid.pce.sandbox.devices.Models;
import org.flexgrid.pce.sandbox.devices.Servers;
import picocli.CommandLine.Option;

/** The options that put NETCONF servers in the place of the emulator. */
final class DeviceOptions {
    @Option(
            names = "--devices",
            paramLabel = "KIND",
            description =
                    "A NETCONF server for each node: openroadm-7.1, openroadm-2.2.1 or openconfig. Default: what it had, else the emulator.")
    private Optional<String> kind = Optional.empty();

    @Option(
            names = "--models",
            paramLabel = "DIR",
            description = "A folder with OpenConfig's YANG files, for --devices openconfig. Default: those it had.")
    private Optional<Path> folder = Optional.empty();

    Scenario addTo(Scenario scenario, Sandbox sandbox, PrintWriter progress) throws IOException, InterruptedException {
        if (kind.isEmpty()) {
            if (folder.isPresent()) {
                throw new InputException("--models needs --devices openconfig.");
            }
            return scenario;
        }
        DeviceKind wanted = DeviceKind.named(kind.get());
        scenario.requireFit(wanted);
        Optional<Servers> same =
                sandbox.netconf().own().map(Devices::servers).filter(had -> had.kind() == wanted && folder.isEmpty());
        return scenario.on(same.isPresent() ? same.get().models() : Models.of(wanted, folder, progress));
    }
}
