package org.flexgrid.pce.app.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import javax.ws.rs.core.StreamingOutput;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.json.OperationsJson;
import org.flexgrid.pce.app.report.EventPage;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.MonitoringService;
import org.flexgrid.pce.format.Json;

/**
 * Server-sent events for one listener, on the web server's thread. It reads the list at its own pace and has no queue, so a slow
 * listener holds up nothing else.
 */
final class EventStream implements StreamingOutput {
    /** Half of the web server's 200 threads. */
    private static final int MOST_LISTENERS = 100;

    private static final Semaphore LISTENERS = new Semaphore(MOST_LISTENERS);
    private static final int BATCH = 200;
    private static final Duration STATUS_PAUSE = Duration.ofMillis(250);

    /** Only a write shows that a listener has gone. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);

    private final MonitoringService service;
    private final Optional<FlexgridService> status;
    private final EventPage first;
    private String revision = "";

    /** With {@code status} it also tells of each new revision. What can be refused is refused here, before the reply begins. */
    EventStream(MonitoringService service, long after, Optional<FlexgridService> status) {
        if (LISTENERS.availablePermits() == 0) {
            throw new RefusedException(
                    RefusedException.Kind.UNAVAILABLE,
                    "BUSY",
                    "This controller has " + MOST_LISTENERS + " streams open already. Poll, or try again later.");
        }
        this.service = service;
        this.status = status;
        this.first = service.events(after, BATCH);
    }

    @Override
    public void write(OutputStream out) {
        if (!LISTENERS.tryAcquire()) {
            return;
        }
        try {
            follow(out);
        } catch (IOException | RefusedException e) {
            // The listener has gone, or this controller has lost its storage. The listener resumes from its last id.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            LISTENERS.release();
        }
    }

    private void follow(OutputStream out) throws IOException, InterruptedException {
        long writtenNanos = System.nanoTime() - HEARTBEAT.toNanos();
        for (Optional<EventPage> page = Optional.of(first);
                page.isPresent();
                page = service.awaitEvents(page.get().last(), BATCH, status.isPresent() ? STATUS_PAUSE : HEARTBEAT)) {
            String text = messages(page.get()) + newRevision();
            if (!text.isEmpty() || System.nanoTime() - writtenNanos >= HEARTBEAT.toNanos()) {
                out.write((text.isEmpty() ? ":\n\n" : text).getBytes(UTF_8));
                out.flush();
                writtenNanos = System.nanoTime();
            }
        }
    }

    /** JSON has no line break, so no name or label can end a message. */
    private static String messages(EventPage page) {
        return page.events().stream()
                .map(event -> "id: " + event.id() + "\ndata: " + OperationsJson.of(event) + "\n\n")
                .collect(joining("", page.hasMissed() ? "event: missed\ndata: {}\n\n" : "", ""));
    }

    private String newRevision() {
        String before = revision;
        revision = status.map(network -> network.status().revision()).orElse(before);
        return revision.equals(before)
                ? ""
                : "event: status\ndata: " + Json.object().put("revision", revision) + "\n\n";
    }
}
