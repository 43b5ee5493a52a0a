package org.flexgrid.pce.app.durable;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** Where journals are written. Tests give one that fills up. */
public interface Disk {
    /** Streams, because an interrupt closes a channel for all threads. */
    Disk REAL = file -> new Appender() {
        private final FileOutputStream stream = new FileOutputStream(file.toFile(), true);

        @Override
        public void append(byte[] bytes) throws IOException {
            stream.write(bytes);
        }

        @Override
        public void sync() throws IOException {
            stream.getFD().sync();
        }

        @Override
        public void close() throws IOException {
            stream.close();
        }
    };

    /** Creates the file if need be. */
    Appender open(Path file) throws IOException;

    /** A file that is open at its end. */
    interface Appender extends java.io.Closeable {
        void append(byte[] bytes) throws IOException;

        /** Returns once what was appended would survive a loss of power. */
        void sync() throws IOException;
    }
}
