package org.flexgrid.pce.sandbox.probe;

import io.atomix.core.Atomix;
import io.atomix.core.map.impl.MapUpdate;
import io.atomix.core.transaction.TransactionId;
import io.atomix.core.transaction.TransactionLog;
import java.util.HashSet;
import java.util.List;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.resource.Resources;
import org.onosproject.store.serializers.KryoNamespaces;
import org.onosproject.store.service.Serializer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Prepares a transaction on ONOS's resource store, and never finishes it. */
final class KeyLock {
    private KeyLock() {}

    /** Without {@code isNoted}, it is as if Atomix had lost its own note of the transaction too. */
    static void lock(ConnectPoint port, boolean isNoted) throws ReflectiveOperationException {
        BundleContext context = FrameworkUtil.getBundle(KeyLock.class).getBundleContext();
        Object manager =
                context.getService(context.getServiceReference("org.onosproject.store.atomix.impl.AtomixManager"));
        Atomix atomix = (Atomix) manager.getClass().getMethod("getAtomix").invoke(manager);
        Serializer onos = Serializer.using(KryoNamespaces.API);
        io.atomix.utils.serializer.Serializer adapted = new io.atomix.utils.serializer.Serializer() {
            @Override
            public <T> byte[] encode(T object) {
                return onos.encode(object);
            }

            @Override
            @SuppressWarnings("TypeParameterUnusedInFormals") // Atomix's signature.
            public <T> T decode(byte[] bytes) {
                return onos.decode(bytes);
            }
        };
        MapUpdate<Object, Object> update = MapUpdate.builder()
                .withType(MapUpdate.Type.LOCK)
                .withKey(Resources.discrete(port.deviceId(), port.port()).id())
                .withVersion(0)
                .build();
        TransactionId id = atomix.getTransactionService().begin().join();
        (isNoted
                        ? atomix.getTransactionService().preparing(id, new HashSet<>())
                        : atomix.getTransactionService().complete(id))
                .join();
        boolean isLocked = atomix.atomicMapBuilder("onos-discrete-consumers")
                .withProtocol(
                        atomix.getPartitionService().getPartitionGroup("raft").newProtocol())
                .withSerializer(adapted)
                .build()
                .async()
                .prepare(new TransactionLog<>(id, 0, List.of(update)))
                .join();
        if (!isLocked) {
            throw new IllegalStateException("The key could not be locked.");
        }
    }
}
