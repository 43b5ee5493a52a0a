package org.flexgrid.pce.app.durable;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

class JournalTest {
    private final SmallDisk disk = new SmallDisk();
    private final List<String> alarms = new ArrayList<>();

    @TempDir
    private Path folder;

    private Path file() {
        return folder.resolve("j");
    }

    private Journal open() {
        return new Journal(file(), disk, alarms::add);
    }

    private static StoredRecord record(String key, int revision) {
        return StoredRecord.stamped(key, 1, revision, "{\"text\":\"" + "x".repeat(100) + "\"}");
    }

    private List<StoredRecord> reopened() {
        try (Journal journal = open()) {
            return journal.view(contents -> List.copyOf(contents.records()));
        }
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.ValueSource(
            strings = {"a/b", "line\nbreak", "\"", " padded ", "\ud800", "\ud83d\ude00", "\u2028\u0085"})
    void anyKeyComesBackAsItWas(String key) {
        try (Journal journal = open()) {
            journal.put(record(key, 1));
            journal.put(record(key + "2", 1));
            journal.remove(record(key + "2", 1).identity(), 5);
        }
        assertThat(reopened()).containsExactly(record(key, 1));
        assertThat(alarms).isEmpty();
    }

    @Test
    void aWriteThatIsTornAtAnyByteLosesOnlyItselfAndIsNamed() throws IOException {
        int whole;
        try (Journal journal = open()) {
            journal.put(record("a", 1));
            whole = (int) Files.size(file());
            journal.put(record("a", 2));
        }
        byte[] bytes = Files.readAllBytes(file());
        for (int length = whole + 1; length < bytes.length - 1; length++) {
            Files.write(file(), Arrays.copyOf(bytes, length));
            alarms.clear();
            assertThat(reopened()).containsExactly(record("a", 1));
            assertThat(reopened()).containsExactly(record("a", 1));
            assertThat(alarms).singleElement().asString().startsWith(file() + ":4: the last write was cut short");
        }
    }

    @Test
    void anEditorsWhiteSpaceIsNoDamageAndAnEmptiedFileIsNamed() throws IOException {
        try (Journal journal = open()) {
            journal.put(record("a", 1));
        }
        Files.writeString(file(), Files.readString(file()).replace("\n", " \r\n\r\n"));
        assertThat(reopened()).containsExactly(record("a", 1));
        assertThat(alarms).isEmpty();
        Files.writeString(file(), "");
        assertThat(reopened()).isEmpty();
        assertThat(alarms).singleElement().asString().startsWith(file() + " is empty");
    }

    @Test
    void aDamagedLineIsNamedAndTheRestIsRead() throws IOException {
        try (Journal journal = open()) {
            journal.put(record("a", 1));
            journal.put(record("b", 1));
        }
        String damaged = Files.readString(file()).replaceFirst("xxx", "xyx");
        Files.writeString(file(), damaged);
        assertThat(reopened()).containsExactly(record("b", 1));
        assertThat(alarms).singleElement().asString().startsWith(file() + ":3: the checksum is wrong");
        assertThat(folder.resolve("j.damaged")).hasContent(damaged);
    }

    @Test
    void aFullDiskKeepsTheFileAsItWasAndCatchesUpOnceThereIsRoom() throws IOException {
        try (Journal journal = open()) {
            journal.put(record("a", 1));
            String before = Files.readString(file());
            disk.freeBytes = 20;
            journal.put(record("b", 1));
            journal.put(record("c", 1));
            assertThat(journal.sync()).contains(file() + " cannot be written: No space left on device.");
            assertThat(Files.readString(file())).startsWith(before).hasSize(before.length() + 20);
            disk.freeBytes = Long.MAX_VALUE;
            assertThat(journal.sync()).isEmpty();
        }
        assertThat(reopened()).hasSize(3);
        assertThat(alarms).isEmpty();
    }

    @Test
    void theFileIsBounded() throws IOException {
        try (Journal journal = open()) {
            for (int revision = 1; revision <= 30_000; revision++) {
                journal.put(record("a", revision));
            }
        }
        assertThat(Files.size(file())).isLessThan(1_100_000);
        assertThat(reopened()).containsExactly(record("a", 30_000));
    }

    @Test
    void aJournalOfFormat1Opens() throws IOException {
        Files.writeString(file(), """
            8ffadb1d {"formatVersion":1,"horizon":3,"controllers":["node-2"]}
            71cf369f {"completeUntil":4}
            33cc56e9 {"key":"a","text":"{\\"incarnation\\":5,\\"revision\\":1,\\"n\\":1}"}
            3b162d45 {"key":"b","text":"{\\"incarnation\\":5,\\"revision\\":1,\\"n\\":2}"}
            f5cc4fed {"removed":"5/b","time":6}
            """);
        try (Journal journal = open()) {
            assertThat(journal.get("a").map(StoredRecord::body)).contains("{\"n\":1}");
            assertThat(journal.get("b")).isEmpty();
            assertThat(journal.controllers()).containsExactly("node-2");
            assertThat(journal.<List<Long>>view(contents -> List.of(contents.horizon(), contents.completeUntil())))
                    .containsExactly(3L, 4L);
        }
        assertThat(alarms).isEmpty();
    }
}
