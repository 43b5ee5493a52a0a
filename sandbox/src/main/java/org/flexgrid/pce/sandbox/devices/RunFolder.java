package org.flexgrid.pce.sandbox.devices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.assembly.Folders;

/**
 * The temporary folder from which servers run. A sandbox's own folder will not do: the path of a Unix socket must be short,
 * search paths cannot quote, and root's servers run as nobody, who may not be able to reach it.
 */
record RunFolder(Path path) {
    private static final int NOBODY = 65_534;

    /** The one that the link leads to. After a reboot that may be gone, or be somebody else's. */
    static Optional<RunFolder> find(Path link) throws IOException {
        return Files.isSymbolicLink(link)
                        && Files.isDirectory(link)
                        && Files.getOwner(link).equals(Files.getOwner(link, LinkOption.NOFOLLOW_LINKS))
                ? Optional.of(new RunFolder(Files.readSymbolicLink(link)))
                : Optional.empty();
    }

    static RunFolder create(Path link, Programs programs, Models models) throws IOException {
        RunFolder run =
                new RunFolder(Files.createTempDirectory("flexgrid-netconf").toAbsolutePath());
        models.patched(programs.path(Programs.Part.YUMA_MODULES)).write(run.models());
        if (run.isRoots()) {
            if (Files.exists(programs.root())) {
                Folders.copy(programs.root(), run.programs().root());
            }
            for (Path file : tree(run.path)) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
        } else {
            Files.createSymbolicLink(run.programs().root(), programs.root());
        }
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, run.path);
        return run;
    }

    Programs programs() {
        return new Programs(path.resolve("programs"));
    }

    Path models() {
        return path.resolve("models");
    }

    /** The folder's owner is the caller. The JDK's UnixSystem takes any user that has no name for root. */
    private boolean isRoots() throws IOException {
        return Files.getAttribute(path, "unix:uid").equals(0);
    }

    /** The user and group that servers run as. */
    String uidAndGid() throws IOException {
        return isRoots()
                ? NOBODY + ":" + NOBODY
                : Files.getAttribute(path, "unix:uid") + ":" + Files.getAttribute(path, "unix:gid");
    }

    /** What goes before a server's command. */
    List<String> launcher() throws IOException {
        if (!isRoots()) {
            return List.of("env");
        }
        Path setpriv = Programs.installed("setpriv")
                .orElseThrow(
                        () -> new IllegalStateException(
                                "Root needs setpriv (Debian's util-linux) to run NETCONF devices as nobody. Install it, or use another user."));
        return List.of(setpriv.toString(), "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups", "env");
    }

    /** Makes a server's files its own, and nobody else's. */
    void handOver(Path home) throws IOException {
        for (Path file : tree(home)) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
            if (isRoots()) {
                Files.setAttribute(file, "unix:uid", NOBODY);
            }
        }
    }

    private static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
