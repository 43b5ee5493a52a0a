package org.flexgrid.pce.app.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.durable.DurableMap;
import org.flexgrid.pce.app.durable.RecordKind;
import org.flexgrid.pce.app.durable.StoredRecord;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A durable note of each plan that is being applied, so that one whose controller dies half way is finished or undone.
 * Its connections are those that name the plan.
 */
public final class PlanTransactions {
    /** The size of a plan that is to be removed whatever happens. */
    public static final int NEVER_WHOLE = Integer.MAX_VALUE;

    private static final Logger LOG = LoggerFactory.getLogger(PlanTransactions.class);
    private static final int VERSION = 1;

    private final DurableMap notes;
    private final ConnectionStore store;
    private final Cluster cluster;
    private final Set<String> attended = ConcurrentHashMap.newKeySet();

    public PlanTransactions(ConnectionStore store, Cluster cluster) {
        this.notes = store.storage()
                .open(new RecordKind(
                        "flexgrid-batches",
                        "plan transaction",
                        json -> json.find("node").isPresent()
                                && json.find("size").isPresent(),
                        note -> note));
        this.store = store;
        this.cluster = cluster;
    }

    /** Call it before the first of its connections is stored. */
    public void open(String plan, int size) {
        attended.add(plan);
        commit(plan);
        notes.create(
                plan,
                Json.object()
                        .put("formatVersion", VERSION)
                        .put("node", cluster.localNode())
                        .put("size", size)
                        .toString());
    }

    /** Its connections are all up, and stand on their own from now on. */
    public void commit(String plan) {
        notes.get(plan).ifPresent(notes::remove);
    }

    /** Leaves whatever is unfinished to {@link #settleAbandoned}. */
    public void leave(String plan) {
        attended.remove(plan);
    }

    /** Each controller sees to its own, and the leader to those of controllers that are gone. */
    public void settleAbandoned() {
        for (StoredRecord entry : notes.all()) {
            Element note = JsonReader.read(Source.of("a stored batch", entry.body()));
            PlanFormat.requireVersion(note, VERSION);
            String node = note.get("node").text();
            boolean abandoned = node.equals(cluster.localNode())
                    ? !attended.contains(entry.key())
                    : cluster.isLeader() && !cluster.peers().contains(node);
            // It may have been committed since the list was read.
            if (abandoned
                    && notes.fetch(entry.key()).equals(Optional.of(entry))
                    && settle(entry.key(), note.get("size").longInteger())) {
                notes.remove(entry);
            }
        }
    }

    private boolean settle(String plan, long size) {
        store.refresh();
        List<Connection> members = store.ofPlan(plan);
        if (members.size() == size) {
            return members.stream().noneMatch(member -> member.state() == State.PENDING);
        }
        if (!members.isEmpty()) {
            LOG.warn("{} was left half applied, so its {} connections are removed", plan, members.size());
        }
        members.forEach(member -> store.update(member, current -> current.removing(Connection.Removal.WITH_INTENT)));
        return true;
    }
}
