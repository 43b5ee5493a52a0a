package org.flexgrid.pce.app.store;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.durable.Peers;
import org.flexgrid.pce.app.durable.Storage;

/** Lets the controllers of a cluster read each other's journals. */
public final class JournalRelay implements Peers {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Cluster cluster;
    private final Cluster.Topic<String, String> topic;
    private volatile Optional<Storage> storage = Optional.empty();

    public JournalRelay(Cluster cluster) {
        this.cluster = cluster;
        this.topic = cluster.serve(
                "flexgrid-journal-question",
                Cluster.serializer(),
                map -> storage.flatMap(own -> own.journal(map)).orElse(""));
    }

    public void serve(Storage own) {
        storage = Optional.of(own);
    }

    @Override
    public Set<String> alive() {
        return Set.copyOf(cluster.peers());
    }

    @Override
    public Optional<String> journal(String controller, String map) {
        return cluster.isActive(controller)
                ? Optional.of(topic.ask(controller, map, PATIENCE)
                                .exceptionally(failure -> "")
                                .join())
                        .filter(text -> !text.isEmpty())
                : Optional.empty();
    }
}
