package org.flexgrid.pce.sandbox;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.atomix.cluster.discovery.BootstrapDiscoveryProvider;
import io.atomix.protocols.raft.partition.RaftPartitionGroup;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** What the {@link StorageNode} runs. Only that JVM has Atomix, so no other may link this class. */
public final class StorageMain {
    private StorageMain() {}

    /** Takes its folder, its name, the port to listen on, and NAME=PORT for each storage node. */
    public static void main(String[] args) throws InterruptedException {
        Path folder = Path.of(args[0]);
        Map<String, Integer> ports = Stream.of(args)
                .skip(3)
                .map(member -> member.split("=", 2))
                .collect(toMap(member -> member[0], member -> Integer.valueOf(member[1])));
        io.atomix.core.Atomix.builder()
                .withClusterId(StorageNode.CLUSTER)
                .withMemberId(args[1])
                .withHost(Ports.LOOPBACK)
                .withPort(requireNonNull(ports.get(args[1])))
                .withMessagingPort(Integer.parseInt(args[2]))
                .withMembershipProvider(BootstrapDiscoveryProvider.builder()
                        .withNodes(ports.entrySet().stream()
                                .map(member -> io.atomix.cluster.Node.builder()
                                        .withId(member.getKey())
                                        .withHost(Ports.LOOPBACK)
                                        .withPort(member.getValue())
                                        .build())
                                .toList())
                        .build())
                .withMessagingInterface(Ports.LOOPBACK)
                .withManagementGroup(group("system", 1, ports.keySet(), folder))
                .withPartitionGroups(group("raft", ports.size(), ports.keySet(), folder))
                .withShutdownHookEnabled()
                .build()
                .start()
                .join();
        Thread.currentThread().join();
    }

    private static RaftPartitionGroup group(String name, int partitions, Set<String> members, Path folder) {
        return RaftPartitionGroup.builder(name)
                .withNumPartitions(partitions)
                .withMembers(members)
                .withDataDirectory(folder.resolve(name).toFile())
                .build();
    }
}
