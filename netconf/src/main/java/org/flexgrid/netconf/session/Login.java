package org.flexgrid.netconf.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Where a server is, and how to know it and log in. It names the file of the secret, which is read at each login. */
public final class Login {
    final String host;
    final int port;
    final String username;
    final Secret secret;
    final Path secretFile;
    final List<String> hostKeys;
    final Duration timeout;

    /** What the file holds. */
    public enum Secret {
        PASSWORD,
        KEY
    }

    /** {@code hostKeys} are fingerprints as OpenSSH prints them. {@code timeout} holds for each step and each reply. */
    public Login(
            String host,
            int port,
            String username,
            Secret secret,
            Path secretFile,
            List<String> hostKeys,
            Duration timeout) {
        this.host = host;
        this.port = port;
        this.username = username;
        this.secret = secret;
        this.secretFile = secretFile;
        this.hostKeys = List.copyOf(hostKeys);
        this.timeout = timeout;
    }

    public String address() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    public Duration timeout() {
        return timeout;
    }
}
