package org.flexgrid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.onlab.util.Tools;
import org.onosproject.cluster.ClusterService;
import org.onosproject.cluster.ControllerNode;
import org.onosproject.cluster.NodeId;
import org.onosproject.store.cluster.messaging.ClusterCommunicationService;
import org.onosproject.store.cluster.messaging.MessageSubject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Has every controller that runs the emulator take a step, one after another. */
final class Peers {
    private static final Logger LOG = LoggerFactory.getLogger(Peers.class);
    private static final MessageSubject STEP = new MessageSubject("flexgrid-emulator-step");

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

    /** One that does not answer in time is left out of the later steps, and catches up by itself. */
    void everywhere(List<String> steps, Duration patience) {
        List<NodeId> others = members.getNodes().stream()
                .map(ControllerNode::id)
                .filter(node -> !node.equals(members.getLocalNode().id())
                        && members.getState(node).isActive())
                .collect(toCollection(ArrayList::new));
        for (String step : steps) {
            takeStep.accept(step);
            others.removeIf(node -> !takes(node, step, patience));
        }
    }

    private boolean takes(NodeId node, String step, Duration patience) {
        return messages.sendAndReceive(step.getBytes(UTF_8), STEP, bytes -> bytes, bytes -> true, node, patience)
                .exceptionally(failure -> {
                    LOG.warn("{} did not take the step {}: {}", node, step, failure.toString());
                    return false;
                })
                .join();
    }
}
