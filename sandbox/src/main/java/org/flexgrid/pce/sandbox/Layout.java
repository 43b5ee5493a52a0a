package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** What a sandbox was last started with. Its members, storage nodes first, talk on the ports from {@code firstMemberPort}. */
record Layout(Ports ports, Shape shape, int firstMemberPort) {
    static Layout fresh(Ports ports, Shape shape) {
        return new Layout(ports, shape, Ports.freeRange(2 * shape.members()));
    }

    /** The first release wrote only the first four numbers. */
    static Optional<Layout> read(Path dir) {
        try (Scanner words = new Scanner(dir.resolve("layout"), UTF_8)) {
            Ports ports = new Ports(words.nextInt(), words.nextInt());
            int controllers = words.nextInt();
            int firstMemberPort = words.nextInt();
            return Optional.of(new Layout(
                    ports,
                    words.hasNextInt()
                            ? new Shape(controllers, words.nextInt(), words.nextBoolean(), words.nextBoolean())
                            : new Shape(controllers, controllers > 1 ? 1 : 0, false, false),
                    firstMemberPort));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void write(Path dir) throws IOException {
        Files.createDirectories(dir);
        Files.writeString(
                dir.resolve("layout"),
                Stream.of(
                                ports.http(),
                                ports.ssh(),
                                shape.controllers(),
                                firstMemberPort,
                                shape.storageNodes(),
                                shape.stockStorage(),
                                shape.relayed())
                        .map(String::valueOf)
                        .collect(joining(" ", "", "\n")));
    }

    /** The names of the storage nodes. A single one keeps its data apart from that of three. */
    List<String> storageNames() {
        return shape.storageNodes() == 1
                ? List.of("storage")
                : IntStream.rangeClosed(1, shape.storageNodes())
                        .mapToObj(number -> "storage-" + number)
                        .toList();
    }

    List<String> memberNames() {
        return Stream.concat(
                        storageNames().stream(),
                        IntStream.rangeClosed(1, shape.controllers()).mapToObj(number -> "node-" + number))
                .toList();
    }

    /** The port at which the others call the member. */
    int calledPort(String member) {
        return firstMemberPort + memberNames().indexOf(member);
    }

    /** The port on which it listens. */
    int ownPort(String member) {
        return calledPort(member) + (shape.relayed() ? shape.members() : 0);
    }

    /** ONOS's config/cluster.json for one controller. */
    String clusterJson(String controller) {
        return "{\"name\": \"%s\", \"node\": %s, \"storage\": [%s]}\n"
                .formatted(
                        StorageNode.CLUSTER,
                        memberJson(controller),
                        storageNames().stream().map(this::memberJson).collect(joining(", ")));
    }

    private String memberJson(String member) {
        return "{\"id\": \"%s\", \"ip\": \"%s\", \"port\": %d}".formatted(member, Ports.LOOPBACK, calledPort(member));
    }
}
