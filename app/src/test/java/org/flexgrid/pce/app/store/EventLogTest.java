package org.flexgrid.pce.app.store;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.durable.FakeStorage;
import org.flexgrid.pce.app.durable.Peers;
import org.flexgrid.pce.app.durable.SmallDisk;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.report.EventPage;
import org.flexgrid.pce.app.time.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ring of pages, as two controllers share it. */
class EventLogTest {
    private final FakeStorage shared = new FakeStorage();
    private final List<Storage> opened = new ArrayList<>();

    @TempDir
    Path dir;

    private EventLog open(String controller) {
        Storage storage =
                new Storage(shared.service, dir.resolve(controller), new SmallDisk(), Peers.NONE, new TestClock());
        EventLog log = new EventLog(storage);
        storage.watch();
        opened.add(storage);
        return log;
    }

    @AfterEach
    void close() {
        opened.forEach(Storage::close);
    }

    private static void record(EventLog log, int from, int to) {
        List<NetworkEvent> due = IntStream.rangeClosed(from, to)
                .mapToObj(i -> new NetworkEvent(0, "k" + i, Instant.EPOCH, "UP", "c" + i, "", ""))
                .collect(toList());
        while (!due.isEmpty()) {
            log.append(due);
            due.removeIf(log::has);
        }
    }

    @Test
    void twoControllersThatRecordTheSameEventsAtOnceAgreeOnOneList() throws Exception {
        EventLog one = open("one");
        EventLog other = open("other");

        CompletableFuture<Void> meanwhile = CompletableFuture.runAsync(() ->
                IntStream.range(0, 100).forEach(i -> record(other, 3 * i + 1, 3 * i + 3)));
        IntStream.rangeClosed(1, 300).forEach(i -> record(one, i, i));
        meanwhile.get();

        for (EventLog log : List.of(one, other)) {
            assertThat(log.after(0, 1000))
                    .hasSize(300)
                    .allMatch(event -> event.subject().equals("c" + event.id()));
        }
    }

    @Test
    void theListIsBoundedAndAReaderIsToldWhatItHasMissed() {
        int kept = EventLog.PAGES * EventLog.PAGE_SIZE;
        EventLog log = open("one");
        IntStream.range(0, kept / 50 + 2).forEach(i -> record(log, 50 * i + 1, 50 * i + 50));

        for (EventLog reader : List.of(log, open("new"))) {
            assertThat(reader.all()).hasSize(kept);
            assertThat(new EventPage(reader, 99, 1).hasMissed()).isTrue();
            assertThat(new EventPage(reader, 100, 1).hasMissed()).isFalse();
            assertThat(new EventPage(reader, 7, 2).events())
                    .map(NetworkEvent::id)
                    .containsExactly(101L, 102L);
            assertThat(new EventPage(reader, kept + 101, 1).hasMissed()).isTrue();
        }
    }
}
