package org.flexgrid.pce.sandbox;

import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Writes into a single controller's storage until Raft takes a snapshot, which it does once 32 MB of its log are full. */
final class Ballast {
    private Ballast() {}

    static void addUntilASnapshot(Sandbox sandbox, Path dir) throws Exception {
        Path partition = dir.resolve("node-1/karaf/data/db/partitions/data/partitions/1");
        List<Path> segments;
        try (Stream<Path> files = Files.list(partition)) {
            segments = files.filter(file -> file.toString().endsWith(".log")).toList();
        }
        String ballast = Rest.ONOS + "/network/configuration/apps/org.onosproject.ballast";
        for (int round = 0; round < 140; round++) {
            sandbox.rest()
                    .post(ballast, "{\"ballast\": {\"text\": \"" + "x".repeat(250_000) + round + "\"}}")
                    .ok();
        }
        sandbox.rest().post(ballast, "{\"ballast\": {}}").ok();
        await().atMost(Duration.ofMinutes(3)).until(() -> segments.stream().noneMatch(Files::exists));
    }
}
