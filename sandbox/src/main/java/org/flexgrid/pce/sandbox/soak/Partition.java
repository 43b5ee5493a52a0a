package org.flexgrid.pce.sandbox.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.Controller;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.StorageNode;

/** One controller of a cluster that is cut off from the storage, and perhaps from the other controllers too. */
public final class Partition {
    /** For a controller to notice, and for each of its answers after that. */
    private static final Duration PROMPTLY = Duration.ofSeconds(8);

    private static final Duration HEALING = Duration.ofMinutes(3);

    private final Sandbox sandbox;
    private final Controller controller;
    private Duration slowestRefusal = Duration.ZERO;

    public Partition(Sandbox sandbox, Controller controller, boolean isAlone) {
        this.sandbox = sandbox;
        this.controller = controller;
        sandbox.relay()
                .partition(
                        controller.name(),
                        Stream.concat(
                                        sandbox.storageNodes().stream().map(StorageNode::name),
                                        sandbox.controllers().stream()
                                                .map(Controller::name)
                                                .filter(any -> isAlone))
                                .toList());
    }

    public Controller controller() {
        return controller;
    }

    /** Throws unless the controller answers this request with 503, and promptly. */
    public void requireRefusal(String method, String path, String body) throws IOException, InterruptedException {
        Instant start = Instant.now();
        int status = controller
                .rest()
                .send(method, Rest.PCE + path, body.getBytes(UTF_8))
                .status();
        Duration time = Duration.between(start, Instant.now());
        if (status != 503 || time.compareTo(PROMPTLY) > 0) {
            throw new IllegalStateException(controller.name() + " is cut off, and answered " + method + " " + path
                    + " with " + status + " after " + time.toMillis() + " ms.");
        }
        slowestRefusal = time.compareTo(slowestRefusal) > 0 ? time : slowestRefusal;
    }

    Duration slowestRefusal() {
        return slowestRefusal;
    }

    /** Returns once the controller works again. */
    public void heal() throws InterruptedException {
        sandbox.relay().heal();
        Instant deadline = Instant.now().plus(HEALING);
        while (controller
                .rest()
                .tryGet(Rest.PCE + "/storage")
                .filter(storage -> storage.path("trusted").asBoolean())
                .isEmpty()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException(controller.name() + " did not work again after the partition.");
            }
            Thread.sleep(500);
        }
    }
}
