package org.flexgrid.pce.sandbox.assembly;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;

/** The ports on which a sandbox listens. */
public record Ports(int http, int ssh) {
    public static final int MOST_NODES = 5;

    public static final String LOOPBACK = "127.0.0.1";
    public static final Ports USUAL = new Ports(8181, 8101);

    private static final Duration RELEASE_TIME = Duration.ofSeconds(2);
    private static final int FIRST_CHOSEN = 20_000;
    private static final int CHOICES = 12_000;
    private static final AtomicInteger NEXT_CHOICE = new AtomicInteger(new Random().nextInt(CHOICES));

    public Ports {
        if (Math.min(http, ssh) < 1 || Math.max(http, ssh) > 65_535 || http == ssh) {
            throw new InputException(
                    "--http-port is " + http + " and --ssh-port " + ssh + "; use two different ports from 1 to 65535.");
        }
    }

    /** Ports that nothing uses now, with room above them for a cluster. */
    public static Ports anyFree() {
        int first = freeRange(2 * MOST_NODES);
        return new Ports(first, first + MOST_NODES);
    }

    /**
     * The first of so many free ports. They lie below those that systems give to outgoing connections. Each range follows the last one,
     * whose ports may look free only because their server is still starting.
     */
    public static int freeRange(int count) {
        return IntStream.generate(() -> FIRST_CHOSEN + Math.floorMod(NEXT_CHOICE.getAndAdd(count), CHOICES))
                .filter(first -> IntStream.range(first, first + count).allMatch(Ports::isFree))
                .findFirst()
                .orElseThrow();
    }

    /** Those of the node with this number, from 1. */
    public Ports ofNode(int number) {
        return new Ports(http + number - 1, ssh + number - 1);
    }

    public static boolean isFree(int port) {
        try (ServerSocket socket = listen(port)) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    public void requireFree() {
        requireFree(http, "--http-port");
        requireFree(ssh, "--ssh-port");
    }

    /** A process that has just been killed keeps its ports for a moment. So does one that was started while {@link #isFree} listened. */
    public static boolean becomesFree(int port) {
        Instant deadline = Instant.now().plus(RELEASE_TIME);
        while (!isFree(port)) {
            if (Instant.now().isAfter(deadline)) {
                return false;
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return true;
    }

    private static void requireFree(int port, String option) {
        if (!becomesFree(port)) {
            throw new IllegalStateException("Port " + port + " on " + LOOPBACK
                    + " is taken. Stop what listens there, such as another sandbox, or choose a port with " + option
                    + ".");
        }
    }

    private static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    }
}
