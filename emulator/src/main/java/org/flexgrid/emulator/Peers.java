package org.flexgrid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.onlab.util.Tools;
import org.onosproject.cluster.ClusterService;
import org.onosproject.cluster.ControllerNode;
import org.onosproject.store.cluster.messaging.ClusterCommunicationService;
import org.onosproject.store.cluster.messaging.MessageSubject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Has every controller that runs the emulator take a step, one after another. */
final class Peers {
    private static final Logger LOG = LoggerFactory.getLogger(Peers.class);
    private static final MessageSubject STEP = new MessageSubject("flexgrid-emulator-step");
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final ClusterService members;
    private final ClusterCommunicationService messages;
    private final Consumer<String> takeStep;
    private final ExecutorService executor =
            Executors.newSingleThreadExecutor(Tools.groupedThreads("flexgrid/emulator", "peers", LOG));

    Peers(ClusterService members, ClusterCommunicationService messages, Consumer<String> takeStep) {
        this.members = members;
        this.messages = messages;
        this.takeStep = takeStep;
        messages.<byte[], byte[]>addSubscriber(
                STEP,
                bytes -> bytes,
                (byte[] step) -> {
                    takeStep.accept(new String(step, UTF_8));
                    return step;
                },
                bytes -> bytes,
                executor);
    }

    void close() {
        messages.removeSubscriber(STEP);
        executor.shutdownNow();
    }

    /** One that does not answer catches up by itself. */
    void everywhere(String step) {
        takeStep.accept(step);
        for (ControllerNode node : members.getNodes()) {
            if (!node.id().equals(members.getLocalNode().id())
                    && members.getState(node.id()).isActive()) {
                messages.sendAndReceive(step.getBytes(UTF_8), STEP, bytes -> bytes, bytes -> bytes, node.id(), PATIENCE)
                        .exceptionally(failure -> {
                            LOG.warn("{} did not take the step {}: {}", node.id(), step, failure.toString());
                            return new byte[0];
                        })
                        .join();
            }
        }
    }
}
