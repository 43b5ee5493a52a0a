package org.flexgrid.pce.app;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.onlab.util.Tools;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that is repeated, each piece on a thread of its own. A failure is logged, and the next round tries again. */
final class PeriodicTasks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PeriodicTasks.class);

    private final List<ExecutorService> threads = new ArrayList<>();

    private final BooleanSupplier mayRun;

    /** A round is left out while {@code mayRun} is false. */
    PeriodicTasks(BooleanSupplier mayRun) {
        this.mayRun = mayRun;
    }

    /** One round. */
    interface Task {
        void run() throws InterruptedException;
    }

    void every(Duration pause, String name, Task task) {
        ScheduledExecutorService thread =
                Executors.newSingleThreadScheduledExecutor(Tools.groupedThreads("flexgrid", name, LOG));
        threads.add(thread);
        Future<?> unused = thread.scheduleWithFixedDelay(
                () -> {
                    try {
                        if (mayRun.getAsBoolean()) {
                            task.run();
                        }
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    } catch (RuntimeException e) {
                        if (!thread.isShutdown()) {
                            LOG.warn("A round of the {} failed, and will be tried again: {}", name, e.toString());
                        }
                    }
                },
                pause.toMillis(),
                pause.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        threads.forEach(ExecutorService::shutdownNow);
    }
}
