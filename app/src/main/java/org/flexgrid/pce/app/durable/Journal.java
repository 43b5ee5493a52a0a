package org.flexgrid.pce.app.durable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flexgrid.pce.Words;

/**
 * One controller's copy of a map, in memory and in a file. Changes are appended, and the file is written afresh once it has
 * doubled. While the file cannot be written, the copy in memory goes on, and {@link #sync} fails. Thread-safe.
 */
final class Journal implements AutoCloseable {
    private static final long SLACK_BYTES = 1 << 20;

    private final Path file;
    private final Disk disk;
    private final Set<String> controllers = new TreeSet<>();
    private final Contents contents = new Contents();
    private Optional<Disk.Appender> appender = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private long bytes;
    private long freshBytes;
    private boolean isSynced = true;
    private boolean isClosed;

    /** {@code alarm} hears of damage to the file. */
    Journal(Path file, Disk disk, Consumer<String> alarm) {
        this.file = file;
        this.disk = disk;
        if (Files.exists(file)) {
            read(alarm);
        }
        rewrite();
    }

    /** One that cannot be read is not passed over, since it would then be overwritten. */
    private void read(Consumer<String> alarm) {
        try {
            String text = new String(Files.readAllBytes(file), UTF_8);
            List<Integer> damaged = JournalFormat.read(file.toString(), text, contents, controllers);
            if (text.isBlank()) {
                alarm.accept(file + " is empty, so ONOS's storage stands in for it.");
            } else if (damaged.equals(List.of((int) text.lines().count())) && !text.endsWith("\n")) {
                alarm.accept(
                        file + ":" + damaged.get(0)
                                + ": the last write was cut short, as by a crash or a full disk, and is passed over. It had not been acknowledged.");
            } else if (!damaged.isEmpty()) {
                alarm.accept(
                        file + ":" + damaged.get(0) + ": the checksum is wrong. " + Words.count(damaged.size(), "line")
                                + " could not be read, so ONOS's storage stands in for that part. " + keepDamaged());
            }
        } catch (IOException e) {
            throw new IllegalStateException(
                    file + " cannot be read: " + e.getMessage() + ". Mend that, or move the file away.", e);
        }
    }

    private String keepDamaged() {
        try {
            return "The file is kept as " + Files.copy(file, sibling(".damaged"), StandardCopyOption.REPLACE_EXISTING)
                    + ".";
        } catch (IOException e) {
            return "No copy of the file could be kept: " + e.getMessage() + ".";
        }
    }

    private Path sibling(String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }

    synchronized Optional<StoredRecord> get(String key) {
        return contents.get(key);
    }

    synchronized boolean hasRemoved(StoredRecord record) {
        return contents.hasRemoved(record);
    }

    synchronized <T> T view(Function<Contents, T> reader) {
        return reader.apply(contents);
    }

    synchronized void put(StoredRecord record) {
        contents.put(record);
        append(JournalFormat.put(record));
    }

    /** Gives true where it had that record. */
    synchronized boolean remove(String identity, long time) {
        String key = identity.substring(identity.indexOf('/') + 1);
        boolean had = contents.get(key)
                .filter(record -> record.identity().equals(identity))
                .isPresent();
        if (had) {
            contents.drop(key);
        }
        if (had || !contents.removals().containsKey(identity)) {
            contents.noteRemoval(identity, time);
            append(JournalFormat.removal(identity, time));
        }
        return had;
    }

    synchronized void completeUntil(long time) {
        if (time > contents.completeUntil()) {
            contents.completeUntil(time);
            append(JournalFormat.completeUntil(time));
        }
    }

    /** Makes a change that no line can state, or that must reach the file whole or not at all. */
    synchronized void change(Consumer<Contents> change) {
        change.accept(contents);
        rewrite();
    }

    /** The other controllers that kept a journal when this one last looked. */
    synchronized Set<String> controllers() {
        return Set.copyOf(controllers);
    }

    synchronized void setControllers(Set<String> others) {
        if (!controllers.equals(others)) {
            controllers.clear();
            controllers.addAll(others);
            rewrite();
        }
    }

    /** Makes all changes so far durable, or says why it cannot. */
    synchronized Optional<String> sync() {
        if (failure.isPresent()) {
            rewrite();
        }
        if (!isSynced && appender.isPresent()) {
            try {
                appender.get().sync();
                isSynced = true;
            } catch (IOException e) {
                fail(e);
            }
        }
        return failure;
    }

    @Override
    public synchronized void close() {
        sync();
        isClosed = true;
        closeFile();
    }

    private void append(String line) {
        try {
            if (appender.isPresent()) {
                byte[] more = line.getBytes(UTF_8);
                appender.get().append(more);
                bytes += more.length;
                isSynced = false;
            }
        } catch (IOException e) {
            fail(e);
        }
        if (appender.isPresent() && bytes > 2 * freshBytes + SLACK_BYTES) {
            rewrite();
        }
    }

    /** The old file stays until the new one is whole on the disk. */
    private void rewrite() {
        if (isClosed) {
            return;
        }
        closeFile();
        Path draft = sibling(".new");
        try {
            Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
            Files.deleteIfExists(draft);
            appender = Optional.of(disk.open(draft));
            byte[] whole = JournalFormat.write(contents, controllers).getBytes(UTF_8);
            appender.get().append(whole);
            appender.get().sync();
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            syncFolder(folder);
            bytes = whole.length;
            freshBytes = bytes;
            isSynced = true;
            failure = Optional.empty();
        } catch (IOException e) {
            fail(e);
            boolean unused = draft.toFile().delete();
        }
    }

    private static void syncFolder(Path folder) throws IOException {
        boolean wasInterrupted = Thread.interrupted();
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Nothing more is appended, since it would follow half a line. */
    private void fail(IOException cause) {
        failure = Optional.of(file + " cannot be written: " + cause.getMessage() + ".");
        closeFile();
    }

    private void closeFile() {
        try {
            if (appender.isPresent()) {
                appender.get().close();
            }
        } catch (IOException e) {
            // The next rewrite replaces it.
        }
        appender = Optional.empty();
    }
}
