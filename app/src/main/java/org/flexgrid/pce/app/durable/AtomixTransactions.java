package org.flexgrid.pce.app.durable;

import io.atomix.core.Atomix;
import io.atomix.core.map.AsyncAtomicMap;
import io.atomix.core.transaction.TransactionId;
import io.atomix.core.transaction.TransactionService;
import io.atomix.core.transaction.TransactionState;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;

/** Goes to Atomix itself, since ONOS's own maps can neither commit nor roll back. It follows Atomix's own recovery. */
public final class AtomixTransactions implements Transactions {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final List<String> RESOURCE_MAPS = List.of(
            "onos-discrete-consumers",
            "onos-continuous-consumers",
            "onos-resource-discrete-children",
            "onos-resource-continuous-children");

    private final Atomix atomix;
    private final TransactionService service;

    /** It throws where this ONOS is built otherwise than 2.5 to 2.7 are. */
    public AtomixTransactions(BundleContext context) throws ReflectiveOperationException {
        // That class is internal to ONOS, and is not in onos-api.
        Object manager =
                context.getService(context.getServiceReference("org.onosproject.store.atomix.impl.AtomixManager"));
        atomix = (Atomix) manager.getClass().getMethod("getAtomix").invoke(manager);
        service = atomix.getTransactionService();
    }

    @Override
    public Map<String, String> unfinished() {
        Map<String, String> found = new HashMap<>();
        for (TransactionId id : service.getActiveTransactions()) {
            TransactionState state = service.getTransactionState(id);
            if (state != null && state != TransactionState.ACTIVE) {
                found.put(id.id(), state.name());
            }
        }
        return found;
    }

    @Override
    public boolean finish(String name) {
        TransactionId id = TransactionId.from(name);
        TransactionState state = service.getTransactionState(id);
        // Once it is aborting, a coordinator that is only slow can no longer commit it.
        if (state == null
                || (state == TransactionState.PREPARING
                        && !await(service.aborting(id).handle((done, refusal) -> refusal == null)))) {
            return false;
        }
        for (String mapName : RESOURCE_MAPS) {
            AsyncAtomicMap<Object, Object> map = atomix.atomicMapBuilder(mapName)
                    .withProtocol(atomix.getPartitionService()
                            .getPartitionGroup("raft")
                            .newProtocol())
                    .build()
                    .async();
            await(state == TransactionState.COMMITTING ? map.commit(id) : map.rollback(id));
            await(map.close());
        }
        return true;
    }

    @Override
    public void forget(String name) {
        await(service.complete(TransactionId.from(name)));
    }

    private static <T> T await(CompletableFuture<T> future) {
        return future.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
}
