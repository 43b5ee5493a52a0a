package org.flexgrid.pce.sandbox;

import io.atomix.protocols.raft.partition.RaftPartitionGroup;
import java.nio.file.Path;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** What the {@link StorageNode} runs. Only that JVM has Atomix, so no other may link this class. */
public final class StorageMain {
    private StorageMain() {}

    /** Takes its folder and its port. */
    public static void main(String[] args) throws InterruptedException {
        Path folder = Path.of(args[0]);
        io.atomix.core.Atomix.builder()
                .withClusterId(StorageNode.CLUSTER)
                .withMemberId(StorageNode.ID)
                .withHost(Ports.LOOPBACK)
                .withPort(Integer.parseInt(args[1]))
                .withMessagingInterface(Ports.LOOPBACK)
                .withManagementGroup(group("system", folder))
                .withPartitionGroups(group("raft", folder))
                .withShutdownHookEnabled()
                .build()
                .start()
                .join();
        Thread.currentThread().join();
    }

    private static RaftPartitionGroup group(String name, Path folder) {
        return RaftPartitionGroup.builder(name)
                .withNumPartitions(1)
                .withMembers(StorageNode.ID)
                .withDataDirectory(folder.resolve(name).toFile())
                .build();
    }
}
