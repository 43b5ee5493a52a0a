package org.flexgrid.pce.app.service;

import java.time.Duration;
import java.util.Optional;
import org.flexgrid.pce.app.report.EventPage;

/** What has happened in the network, for people and for monitoring systems. */
public interface MonitoringService {
    /** With all that this controller has seen so far. */
    long lastEventId();

    /** The events that follow the one with this id; from the oldest that is kept for 0. */
    EventPage events(long after, int limit);

    /** As {@link #events}, once there is one or the time is up. Empty once the application has stopped. */
    Optional<EventPage> awaitEvents(long after, int limit, Duration patience) throws InterruptedException;

    /** In Prometheus's text format. */
    String metrics();
}
