package org.flexgrid.pce.sandbox;

import org.flexgrid.pce.sandbox.assembly.Ports;
import picocli.CommandLine.Option;

/** The ports on which a sandbox is to listen. */
final class PortOptions {
    @Option(names = "--http-port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int http = Ports.USUAL.http();

    @Option(names = "--ssh-port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int ssh = Ports.USUAL.ssh();

    Ports ports() {
        return new Ports(http, ssh);
    }
}
