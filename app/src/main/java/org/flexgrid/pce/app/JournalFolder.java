package org.flexgrid.pce.app;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where this controller keeps its journals. */
final class JournalFolder {
    private JournalFolder() {}

    /** By default it lies beside ONOS's config folder, since Karaf's data folder is wiped with the storage. */
    static Path find() {
        String named = System.getProperty("flexgrid.journal");
        if (named != null) {
            return Path.of(named).toAbsolutePath();
        }
        Path usual = Path.of(System.getProperty("karaf.home", "."))
                .toAbsolutePath()
                .normalize()
                .resolveSibling("flexgrid");
        Path fallback =
                Path.of(System.getProperty("karaf.data", "data"), "flexgrid").toAbsolutePath();
        return Files.isDirectory(usual) || (!Files.isDirectory(fallback) && Files.isWritable(usual.getParent()))
                ? usual
                : fallback;
    }
}
