package org.flexgrid.netconf.session;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.apache.sshd.client.channel.ChannelSubsystem;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.core.CoreModuleProperties;

/** An SSH connection that is logged in. */
public final class Connection implements AutoCloseable {
    private final ClientSession ssh;
    private final Duration timeout;

    Connection(ClientSession ssh, Duration timeout) {
        this.ssh = ssh;
        this.timeout = timeout;
        CoreModuleProperties.WINDOW_TIMEOUT.set(ssh, timeout);
    }

    /** {@code onEnd} runs on any thread once the session has ended, for whatever reason. */
    public Session open(Runnable onEnd) throws IOException {
        ChannelSubsystem channel = ssh.createSubsystemChannel("netconf");
        Session session = new Session(
                bytes -> {
                    channel.getInvertedIn().write(bytes);
                    channel.getInvertedIn().flush();
                },
                () -> channel.close(true),
                timeout);
        channel.setOut(new OutputStream() {
            @Override
            public void write(int next) {
                write(new byte[] {(byte) next}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                session.received(bytes, offset, length);
            }
        });
        channel.setErr(OutputStream.nullOutputStream());
        channel.addCloseFutureListener(closed -> {
            session.end("The device closed the session.");
            onEnd.run();
        });
        try {
            channel.open().verify(timeout);
        } catch (IOException e) {
            channel.close(true);
            throw new IOException("The device did not open a NETCONF session: " + e.getMessage(), e);
        }
        session.exchangeHellos();
        return session;
    }

    @Override
    public void close() {
        ssh.close(true);
    }
}
