package org.flexgrid.pce.app;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.onlab.util.Tools;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the application has started, to be taken down in the reverse order. */
final class Lifetime implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Lifetime.class);

    private final Deque<AutoCloseable> undo = new ArrayDeque<>();

    void atEnd(AutoCloseable step) {
        undo.push(step);
    }

    <T extends AutoCloseable> T own(T part) {
        atEnd(part);
        return part;
    }

    ExecutorService threads(int count, String name) {
        ExecutorService threads = Executors.newFixedThreadPool(count, Tools.groupedThreads("flexgrid", name, LOG));
        atEnd(threads::shutdown);
        return threads;
    }

    /** A controller that is cut off from its storage cannot do every step, and must still do the rest. */
    @Override
    public void close() {
        while (!undo.isEmpty()) {
            try {
                undo.pop().close();
            } catch (Exception e) {
                LOG.warn("A part did not stop in good order: {}", e.toString());
            }
        }
    }
}
