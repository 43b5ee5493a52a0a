package org.flexgrid.pce.app.cluster;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.onlab.util.KryoNamespace;
import org.onlab.util.Tools;
import org.onosproject.cluster.ClusterService;
import org.onosproject.cluster.LeadershipService;
import org.onosproject.cluster.NodeId;
import org.onosproject.store.cluster.messaging.ClusterCommunicationService;
import org.onosproject.store.cluster.messaging.MessageSubject;
import org.onosproject.store.serializers.KryoNamespaces;
import org.onosproject.store.service.DistributedLock;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageException;
import org.onosproject.store.service.StorageService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The other controllers: who leads, whose turn it is to choose slots, and questions that only one of them can answer. */
public final class Cluster implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);
    private static final String TOPIC = "flexgrid-pce";

    /** A controller that dies in its turn keeps the lock until its session ends. */
    private static final Duration LOCK_PATIENCE = Duration.ofSeconds(2);

    private final ClusterService members;
    private final LeadershipService leadership;
    private final ClusterCommunicationService messages;
    private final DistributedLock lock;
    private final Set<String> answered = ConcurrentHashMap.newKeySet();
    private final ExecutorService answers = Executors.newCachedThreadPool(
            Tools.groupedThreads("flexgrid", "answers-%d", LoggerFactory.getLogger(Cluster.class)));

    private boolean isClosed;

    public Cluster(
            ClusterService members,
            LeadershipService leadership,
            ClusterCommunicationService messages,
            StorageService storage) {
        this.members = members;
        this.leadership = leadership;
        this.messages = messages;
        this.lock = storage.lockBuilder().withName("flexgrid-admission").build().asLock();
        leadership.runForLeadership(TOPIC);
    }

    /**
     * Call it every second. A controller whose session with the storage has expired is no candidate any more, and ONOS enters it again
     * only where it was the leader. It would be nobody's peer, and at last none would lead.
     */
    public synchronized void remainCandidate() {
        if (!isClosed
                && !leadership
                        .getCandidates(TOPIC)
                        .contains(members.getLocalNode().id())) {
            LOG.warn("This controller had dropped out of the election, and enters it again");
            leadership.runForLeadership(TOPIC);
        }
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        answered.forEach(subject -> messages.removeSubscriber(new MessageSubject(subject)));
        answers.shutdownNow();
        leadership.withdraw(TOPIC);
    }

    public String localNode() {
        return members.getLocalNode().id().id();
    }

    public Optional<String> leader() {
        return Optional.ofNullable(leadership.getLeader(TOPIC)).map(NodeId::id);
    }

    public boolean isLeader() {
        return leader().equals(Optional.of(localNode()));
    }

    /** The other controllers that run this application and are alive. */
    public List<String> peers() {
        return leadership.getCandidates(TOPIC).stream()
                .filter(node ->
                        !node.id().equals(localNode()) && members.getState(node).isActive())
                .map(NodeId::id)
                .collect(toList());
    }

    /** Its name, unless it is this controller or none. */
    public Optional<String> other(@Nullable NodeId controller) {
        return Optional.ofNullable(controller).map(NodeId::id).filter(name -> !name.equals(localNode()));
    }

    /** Whether ONOS runs there, with or without this application. */
    public boolean isActive(String controller) {
        return members.getNode(NodeId.nodeId(controller)) != null
                && members.getState(NodeId.nodeId(controller)).isActive();
    }

    /** A turn, which ends when it is closed. */
    public interface Turn extends AutoCloseable {
        @Override
        void close();
    }

    /** Waits until no other controller is choosing slots. That only spares retries: the resource service still decides. */
    public Turn takeTurn() {
        try {
            return !peers().isEmpty() && lock.tryLock(LOCK_PATIENCE).isPresent() ? this::endTurn : () -> {};
        } catch (CompletionException e) {
            // Unlike ONOS's maps, its lock passes on whatever Atomix throws.
            throw new StorageException(e.getCause());
        }
    }

    /** What was done in the turn stands, so a failure here must not undo it. */
    private void endTurn() {
        try {
            lock.unlock();
        } catch (CompletionException | StorageException e) {
            LOG.warn("Could not release the lock for admissions: {}", e.toString());
        }
    }

    /** One kind of question, which every controller answers. */
    public interface Topic<Q, A> {
        CompletableFuture<A> ask(String peer, Q question, Duration patience);
    }

    /** For ONOS's own types and these. Their order is part of the messages' form. */
    public static Serializer serializer(Class<?>... own) {
        return Serializer.using(KryoNamespace.newBuilder()
                .register(KryoNamespaces.API)
                .nextId(KryoNamespaces.BEGIN_USER_CUSTOM_ID)
                .register(own)
                .build("flexgrid"));
    }

    /** Answers the other controllers' questions of this name, and gives the means to ask them. */
    public <Q, A> Topic<Q, A> serve(String name, Serializer serializer, Function<Q, A> answerer) {
        MessageSubject subject = new MessageSubject(name);
        answered.add(name);
        messages.<Q, A>addSubscriber(subject, serializer::decode, answerer, serializer::encode, answers);
        return (peer, question, patience) -> messages.sendAndReceive(
                question, subject, serializer::encode, serializer::decode, NodeId.nodeId(peer), patience);
    }
}
