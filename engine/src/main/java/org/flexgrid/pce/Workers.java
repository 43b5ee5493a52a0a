package org.flexgrid.pce;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Threads that share the steps of a loop. With one thread, the caller's does the work. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService helpers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "flexgrid-solver");
        thread.setDaemon(true);
        return thread;
    });

    public Workers(int threads) {
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /** One step of a loop. */
    public interface Step {
        /** No two steps with the same {@code worker}, from 0 to threads - 1, run at once. */
        void run(int worker, int index);
    }

    /** Runs the step for each index below {@code count}, and returns when all are done. */
    public void forEach(int count, Step step) {
        AtomicInteger next = new AtomicInteger();
        IntConsumer work = worker -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                step.run(worker, index);
            }
        };
        List<CompletableFuture<Void>> running = IntStream.range(1, Math.min(threads, count))
                .mapToObj(worker -> CompletableFuture.runAsync(() -> work.accept(worker), helpers))
                .collect(toList());
        work.accept(0);
        try {
            running.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            // A helper's complaint must reach the user as the caller's own would.
            throw e.getCause() instanceof RuntimeException ? (RuntimeException) e.getCause() : e;
        }
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
