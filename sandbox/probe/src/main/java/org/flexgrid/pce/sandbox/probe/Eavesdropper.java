package org.flexgrid.pce.sandbox.probe;

import java.util.ArrayList;
import java.util.List;
import org.onlab.osgi.DefaultServiceDirectory;

/** Listens to Flexgrid PCE's events. Only this class needs that application. */
final class Eavesdropper {
    private static final java.util.concurrent.BlockingQueue<String> HEARD =
            new java.util.concurrent.LinkedBlockingQueue<>();
    private static final org.flexgrid.pce.app.event.ConnectionListener LISTENER =
            event -> HEARD.add(event.subject() + " " + event.type());

    private Eavesdropper() {}

    /** Starts to listen, and gives the events since the last call. */
    static List<String> heard() {
        DefaultServiceDirectory.getService(org.flexgrid.pce.app.event.ConnectionEventService.class)
                .addListener(LISTENER);
        List<String> events = new ArrayList<>();
        HEARD.drainTo(events);
        return events;
    }
}
