package org.flexgrid.pce.app;

import java.time.Duration;
import java.util.Optional;
import org.flexgrid.pce.app.report.EventPage;
import org.flexgrid.pce.app.report.Reporter;
import org.flexgrid.pce.app.service.MonitoringService;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.store.EventLog;

/** Answers for events and metrics. */
final class MonitoringManager implements MonitoringService {
    private final ConnectionStore store;
    private final Reporter reporter;

    MonitoringManager(ConnectionStore store, Reporter reporter) {
        this.store = store;
        this.reporter = reporter;
    }

    @Override
    public long lastEventId() {
        store.storage().requireReadable();
        store.events().record();
        return store.events().log().lastId();
    }

    @Override
    public EventPage events(long after, int limit) {
        // The id may be from another controller, which heard of that event first.
        if (after > lastEventId()) {
            store.storage().requireAnswer();
            store.events().log().refresh();
        }
        return new EventPage(store.events().log(), after, limit);
    }

    @Override
    public Optional<EventPage> awaitEvents(long after, int limit, Duration patience) throws InterruptedException {
        store.storage().requireReadable();
        EventLog log = store.events().log();
        return log.await(after, patience) ? Optional.of(new EventPage(log, after, limit)) : Optional.empty();
    }

    @Override
    public String metrics() {
        store.storage().requireReadable();
        return reporter.metricsText();
    }
}
