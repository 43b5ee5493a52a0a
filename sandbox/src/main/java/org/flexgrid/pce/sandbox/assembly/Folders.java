package org.flexgrid.pce.sandbox.assembly;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** Copies, deletes and makes whole folders. */
public final class Folders {
    private Folders() {}

    /** Puts the contents into an empty folder. */
    public interface Filling {
        void fill() throws IOException, InterruptedException;
    }

    /**
     * Makes a folder that all sandboxes share, unless it was already made from this recipe. The lock on the file keeps out
     * other processes, but not other threads.
     */
    public static synchronized void makeOnce(Path folder, String recipe, Filling filling)
            throws IOException, InterruptedException {
        Files.createDirectories(folder.getParent());
        Path made = folder.resolve("recipe");
        try (FileChannel lock = FileChannel.open(
                folder.resolveSibling(folder.getFileName() + ".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(made) || !Files.readString(made).equals(recipe)) {
                delete(folder);
                Files.createDirectories(folder);
                filling.fill();
                Files.writeString(made, recipe);
            }
        }
    }

    /** Copies the folder's contents over those of another. */
    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
