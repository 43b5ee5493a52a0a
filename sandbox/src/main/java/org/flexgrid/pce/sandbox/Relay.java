package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;

/**
 * Carries the traffic between the members of a cluster, so that it can be partitioned without root. As on a real network,
 * nothing is refused across a partition: the bytes simply do not arrive.
 */
public final class Relay implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(50);

    /** Atomix's handshake and the sender's address come within so many bytes. */
    private static final int OPENING = 64;

    private final Layout layout;
    private final Set<Closeable> open = ConcurrentHashMap.newKeySet();
    private final Set<Set<String>> severed = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    Relay(Layout layout) {
        this.layout = layout;
        layout.memberNames().forEach(member -> threads.execute(() -> serve(member)));
    }

    /** Nothing passes between this member and those, either way. */
    public void partition(String member, Collection<String> others) {
        others.stream().filter(other -> !other.equals(member)).forEach(other -> severed.add(Set.of(member, other)));
    }

    public void heal() {
        severed.clear();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        open.forEach(this::close);
    }

    private void close(Closeable socket) {
        open.remove(socket);
        try {
            socket.close();
        } catch (IOException e) {
            // It is of no more use either way.
        }
    }

    /** A member that is dead must refuse calls. Atomix waits for ever on one that is taken and then dropped. */
    private void serve(String member) {
        while (!threads.isShutdown()) {
            try {
                Thread.sleep(POLL.toMillis());
                if (isListening(member)) {
                    acceptWhileListening(member);
                }
            } catch (IOException e) {
                // The port may still be closing, so it is tried again.
            } catch (InterruptedException | RejectedExecutionException e) {
                return;
            }
        }
    }

    private boolean isListening(String member) {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), layout.ownPort(member))) {
            return probe.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    private void acceptWhileListening(String member) throws IOException {
        ServerSocket server = new ServerSocket(layout.calledPort(member), 0, InetAddress.getLoopbackAddress());
        open.add(server);
        try {
            while (!threads.isShutdown()) {
                Socket caller = server.accept();
                open.add(caller);
                threads.execute(() -> new Call(caller, member, server).connect());
            }
        } finally {
            close(server);
        }
    }

    /** One TCP connection. */
    private final class Call {
        private final Socket from;
        private final Socket to = new Socket();
        private final String called;
        private final ServerSocket server;
        private final StringBuilder opening = new StringBuilder();
        private volatile Set<String> ends = Set.of();
        private volatile boolean isAnswered;

        Call(Socket from, String called, ServerSocket server) {
            this.server = server;
            this.from = from;
            this.called = called;
        }

        void connect() {
            try {
                open.add(to);
                to.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), layout.ownPort(called)));
                from.setTcpNoDelay(true);
                to.setTcpNoDelay(true);
                threads.execute(() -> carry(to, from, false));
                carry(from, to, true);
            } catch (IOException | RejectedExecutionException e) {
                hangUp();
            }
        }

        private void carry(Socket source, Socket target, boolean isFromCaller) {
            byte[] bytes = new byte[65_536];
            try {
                for (int count = source.getInputStream().read(bytes);
                        count >= 0;
                        count = source.getInputStream().read(bytes)) {
                    if (isFromCaller && opening.length() < OPENING) {
                        identify(new String(bytes, 0, Math.min(count, OPENING), ISO_8859_1));
                    }
                    while (severed.contains(ends)) {
                        Thread.sleep(POLL.toMillis());
                    }
                    target.getOutputStream().write(bytes, 0, count);
                    if (!isFromCaller) {
                        isAnswered = true;
                    }
                }
            } catch (IOException | InterruptedException e) {
                // One end has gone, or the relay is closing.
            }
            hangUp();
        }

        /** All callers have one address, but the first message of each states its port. */
        private void identify(String more) {
            opening.append(more);
            layout.memberNames().stream()
                    .filter(member -> !member.equals(called)
                            && opening.indexOf(new String(
                                            ByteBuffer.allocate(Integer.BYTES)
                                                    .putInt(layout.calledPort(member))
                                                    .array(),
                                            ISO_8859_1))
                                    >= 0)
                    .findFirst()
                    .ifPresent(caller -> ends = Set.of(caller, called));
        }

        /** The caller will call again at once, so a member that has died must be refusing by then. */
        private void hangUp() {
            if (!isListening(called)) {
                close(server);
            }
            resetIfUnanswered();
            close(from);
            close(to);
        }

        /** As a host does for a process that has died. After an orderly close, Atomix would wait for its handshake for ever. */
        private void resetIfUnanswered() {
            try {
                from.setSoLinger(!isAnswered, 0);
            } catch (IOException e) {
                // The other direction has closed it.
            }
        }
    }
}
