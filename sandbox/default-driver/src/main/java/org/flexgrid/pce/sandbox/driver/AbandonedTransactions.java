package org.flexgrid.pce.sandbox.driver;

import io.atomix.core.Atomix;
import io.atomix.core.map.AsyncAtomicMap;
import io.atomix.core.transaction.TransactionId;
import io.atomix.core.transaction.TransactionService;
import io.atomix.core.transaction.TransactionState;
import io.atomix.primitive.protocol.ProxyProtocol;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.slf4j.LoggerFactory;

/**
 * A controller that dies inside a transaction leaves its keys locked, and ONOS's resource store then retries for ever.
 * Atomix looks for such transactions only when it sees a member leave, which a single controller never does.
 */
final class AbandonedTransactions {
    private static final List<String> RESOURCE_MAPS = List.of(
            "onos-discrete-consumers",
            "onos-continuous-consumers",
            "onos-resource-discrete-children",
            "onos-resource-continuous-children");

    private AbandonedTransactions() {}

    /** Call it before anything reserves. In a cluster it does nothing, since a transaction may be another member's. */
    static void finish(BundleContext context) throws ReflectiveOperationException {
        // That class is internal to ONOS, and is not in onos-api.
        Object manager =
                context.getService(context.getServiceReference("org.onosproject.store.atomix.impl.AtomixManager"));
        Atomix atomix = (Atomix) manager.getClass().getMethod("getAtomix").invoke(manager);
        if (atomix.getMembershipService().getMembers().size() > 1) {
            return;
        }
        TransactionService transactions = atomix.getTransactionService();
        ProxyProtocol protocol =
                atomix.getPartitionService().getPartitionGroup("raft").newProtocol();
        for (TransactionId id : new ArrayList<>(transactions.getActiveTransactions())) {
            TransactionState state = transactions.getTransactionState(id);
            LoggerFactory.getLogger(AbandonedTransactions.class)
                    .info("Finishing a transaction that was left {}", state);
            for (String name : state == TransactionState.ACTIVE ? List.<String>of() : RESOURCE_MAPS) {
                AsyncAtomicMap<Object, Object> map = atomix.atomicMapBuilder(name)
                        .withProtocol(protocol)
                        .build()
                        .async();
                (state == TransactionState.COMMITTING ? map.commit(id) : map.rollback(id)).join();
                map.close().join();
            }
            transactions.complete(id).join();
        }
    }
}
