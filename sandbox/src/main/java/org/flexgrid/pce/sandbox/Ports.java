package org.flexgrid.pce.sandbox;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.flexgrid.pce.InputException;

/** The ports on which a sandbox listens. */
public record Ports(int http, int ssh) {
    public static final String LOOPBACK = "127.0.0.1";
    public static final Ports USUAL = new Ports(8181, 8101);

    public Ports {
        if (Math.min(http, ssh) < 1 || Math.max(http, ssh) > 65_535 || http == ssh) {
            throw new InputException(
                    "--http-port is " + http + " and --ssh-port " + ssh + "; use two different ports from 1 to 65535.");
        }
    }

    /** Ports that nothing uses now. */
    public static Ports anyFree() throws IOException {
        try (ServerSocket http = listen(0);
                ServerSocket ssh = listen(0)) {
            return new Ports(http.getLocalPort(), ssh.getLocalPort());
        }
    }

    static boolean isFree(int port) {
        try (ServerSocket socket = listen(port)) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    void requireFree() {
        requireFree(http, "--http-port");
        requireFree(ssh, "--ssh-port");
    }

    private static void requireFree(int port, String option) {
        if (!isFree(port)) {
            throw new IllegalStateException("Port " + port + " on " + LOOPBACK
                    + " is taken. Stop what listens there, such as another sandbox, or choose a port with " + option
                    + ".");
        }
    }

    private static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    }
}
