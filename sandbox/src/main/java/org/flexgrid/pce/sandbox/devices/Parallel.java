package org.flexgrid.pce.sandbox.devices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Does the same to many servers at once, since most of the time goes in waiting for them. */
final class Parallel {
    private static final int THREADS = 16;

    private Parallel() {}

    interface Task<T> {
        T on(Server server) throws IOException, InterruptedException;
    }

    /** It lets every task end, and then throws the first failure. */
    static <T> List<T> map(List<Server> servers, Task<T> task) throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(servers.stream()
                    .<Callable<T>>map(server -> () -> task.on(server))
                    .toList())) {
                results.add(result.get());
            }
            return results;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
