package org.flexgrid.pce.sandbox.devices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.channel.ChannelSubsystem;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.core.CoreModuleProperties;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** A bare NETCONF 1.0 client for the sandbox's own servers (RFC 6241, RFC 6242). It serves one thread. */
public final class NetconfSession implements AutoCloseable {
    static final String BASE = "urn:ietf:params:xml:ns:netconf:base:1.0";

    private static final String END = "]]>]]>";
    private static final Duration HELLO_TIME = Duration.ofSeconds(15);
    private static final Duration REPLY_TIME = Duration.ofMinutes(1);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    private static final int ATTEMPTS = 3;
    private static final SshClient CLIENT = startClient();

    private final ClientSession ssh;
    private final ChannelSubsystem channel;

    /** An empty one marks the end of the session. */
    private final BlockingQueue<Optional<String>> messages = new LinkedBlockingQueue<>();

    private int lastId;

    private NetconfSession(ClientSession ssh) throws IOException {
        this.ssh = ssh;
        this.channel = ssh.createSubsystemChannel("netconf");
        channel.setOut(new Framing());
        channel.setErr(OutputStream.nullOutputStream());
        channel.addCloseFutureListener(closed -> messages.add(Optional.empty()));
        channel.open().verify(HELLO_TIME);
    }

    private static SshClient startClient() {
        SshClient client = SshClient.setUpDefaultClient();
        client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        client.setUserAuthFactories(List.of(UserAuthPasswordFactory.INSTANCE));
        CoreModuleProperties.TCP_NODELAY.set(client, true);
        CoreModuleProperties.IDLE_TIMEOUT.set(client, Duration.ZERO);
        client.start();
        return client;
    }

    /** netconfd never answers a request that it reads together with the hello. A pause makes that rare, and a trial finds the rest. */
    static NetconfSession open(Server server) throws IOException, InterruptedException {
        for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
            ClientSession ssh = CLIENT.connect(server.username(), Ports.LOOPBACK, server.port())
                    .verify(HELLO_TIME)
                    .getSession();
            boolean isOpen = false;
            try {
                ssh.addPasswordIdentity(server.password());
                ssh.auth().verify(HELLO_TIME);
                NetconfSession session = new NetconfSession(ssh);
                isOpen = session.greet(FIRST_PAUSE.multipliedBy((long) attempt * attempt));
                if (isOpen) {
                    return session;
                }
            } finally {
                if (!isOpen) {
                    ssh.close(true);
                }
            }
        }
        throw new IOException("The server answers no request.");
    }

    private boolean greet(Duration pause) throws IOException, InterruptedException {
        if (receive(HELLO_TIME).isEmpty()) {
            throw new IOException("The server sends no hello.");
        }
        send(Xml.qualified(
                "hello", BASE, Xml.node("capabilities", Xml.leaf("capability", "urn:ietf:params:netconf:base:1.0"))));
        Thread.sleep(pause.toMillis());
        request("<get-config><source><running/></source><filter/></get-config>");
        return receive(pause.multipliedBy(20)).isPresent();
    }

    /** Sends what goes inside an rpc element, and gives the whole rpc-reply, which may hold errors. */
    public String rpc(String operation) throws IOException, InterruptedException {
        request(operation);
        Optional<String> reply = receive(REPLY_TIME);
        if (reply.isEmpty()) {
            // A late reply would be taken for that of the next request.
            close();
        }
        return reply.orElseThrow(
                () -> new IOException("The server did not answer in " + REPLY_TIME.toSeconds() + " s."));
    }

    /** Merges data into the running datastore. A refusal is thrown, in the server's words. */
    public void edit(String data) throws IOException, InterruptedException {
        succeed("<edit-config><target><running/></target><config>" + data + "</config></edit-config>");
    }

    /** The data element of the running datastore, without netconfd's own models. */
    Xml configuration(DeviceKind kind) throws IOException, InterruptedException {
        return read("get-config", "<source><running/></source>", kind);
    }

    /** As {@link #configuration}, with the state. */
    Xml state(DeviceKind kind) throws IOException, InterruptedException {
        return read("get", "", kind);
    }

    private Xml read(String operation, String source, DeviceKind kind) throws IOException, InterruptedException {
        return succeed(Xml.node(operation, source, Xml.node("filter", String.join("", kind.roots()))))
                .find("data")
                .orElseThrow(() -> new IOException("The reply to " + operation + " has no data."));
    }

    private Xml succeed(String operation) throws IOException, InterruptedException {
        Xml reply = Xml.parse(rpc(operation));
        Optional<Xml> error = reply.find("rpc-error");
        if (error.isPresent()) {
            throw new IOException("The server refused: " + error.get().text("error-message") + " "
                    + error.get().text("error-path"));
        }
        return reply;
    }

    private void request(String operation) throws IOException {
        send("<rpc xmlns=\"" + BASE + "\" message-id=\"" + ++lastId + "\">" + operation + "</rpc>");
    }

    private void send(String message) throws IOException {
        channel.getInvertedIn().write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + message + END).getBytes(UTF_8));
        channel.getInvertedIn().flush();
    }

    /** Empty where none came in time. */
    private Optional<String> receive(Duration patience) throws IOException, InterruptedException {
        Optional<String> message = messages.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
        if (message == null) {
            return Optional.empty();
        }
        return Optional.of(message.orElseThrow(() -> new IOException("The server has ended the session.")));
    }

    @Override
    public void close() {
        ssh.close(true);
    }

    /** Cuts what arrives into messages. It keeps a byte in each character, since a packet may end within a UTF-8 sequence. */
    private final class Framing extends OutputStream {
        private final StringBuilder pending = new StringBuilder();

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            int searched = Math.max(0, pending.length() - END.length());
            pending.append(new String(bytes, offset, length, ISO_8859_1));
            for (int end = pending.indexOf(END, searched); end >= 0; end = pending.indexOf(END)) {
                messages.add(Optional.of(new String(pending.substring(0, end).getBytes(ISO_8859_1), UTF_8).strip()));
                pending.delete(0, end + END.length());
            }
        }
    }
}
