package org.flexgrid.pce.app.durable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** A disk that takes only so many more bytes, and writes the part of a line that fits. It never syncs, to be quick. */
public final class SmallDisk implements Disk {
    public volatile long freeBytes = Long.MAX_VALUE;

    @Override
    public Appender open(Path file) throws IOException {
        Appender real = Disk.REAL.open(file);
        return new Appender() {
            @Override
            public void append(byte[] bytes) throws IOException {
                int fits = (int) Math.min(bytes.length, freeBytes);
                real.append(Arrays.copyOf(bytes, fits));
                freeBytes -= fits;
                if (fits < bytes.length) {
                    throw new IOException("No space left on device");
                }
            }

            @Override
            public void sync() {
                // No test cuts the power.
            }

            @Override
            public void close() throws IOException {
                real.close();
            }
        };
    }
}
