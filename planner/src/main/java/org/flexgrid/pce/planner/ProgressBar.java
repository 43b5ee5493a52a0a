package org.flexgrid.pce.planner;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicInteger;

/** A bar on standard error, where that is a terminal. Any thread may advance it. */
final class ProgressBar implements AutoCloseable {
    private static final int CELLS = 40;

    private final PrintWriter err;
    private final AtomicInteger shownPercent = new AtomicInteger(-1);

    ProgressBar(PrintWriter err) {
        this.err = err;
    }

    void show(double share) {
        int percent = (int) (100 * share);
        if (Terminal.LIVE
                && percent > shownPercent.get()
                && percent > shownPercent.getAndAccumulate(percent, Math::max)) {
            int filled = percent * CELLS / 100;
            err.append(Terminal.CLEAR_LINE + "[" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + percent
                            + "%")
                    .flush();
        }
    }

    @Override
    public void close() {
        err.append(Terminal.LIVE ? Terminal.CLEAR_LINE : "").flush();
    }
}
