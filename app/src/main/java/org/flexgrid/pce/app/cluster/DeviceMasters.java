package org.flexgrid.pce.app.cluster;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.onosproject.cluster.NodeId;
import org.onosproject.net.DeviceId;

/** Passes questions about a device on to the controller that is its master. */
public final class DeviceMasters {
    public static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Cluster cluster;
    private final Function<DeviceId, @Nullable NodeId> masterOf;

    public DeviceMasters(Cluster cluster, Function<DeviceId, @Nullable NodeId> masterOf) {
        this.cluster = cluster;
        this.masterOf = masterOf;
    }

    /** Answers the questions of this name, and gives the means to ask them. A device with no master is asked here. */
    public <Q, A> Function<Q, CompletableFuture<A>> serve(
            String name, Function<Q, DeviceId> about, Function<Q, CompletableFuture<A>> answerHere) {
        Cluster.Topic<Q, A> topic = cluster.serve(
                name,
                Cluster.serializer(),
                question -> answerHere.apply(question).join());
        return question -> cluster.other(masterOf.apply(about.apply(question)))
                .map(master -> topic.ask(master, question, PATIENCE))
                .orElseGet(() -> answerHere.apply(question));
    }
}
