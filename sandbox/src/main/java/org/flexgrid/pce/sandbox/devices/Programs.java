package org.flexgrid.pce.sandbox.devices;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Subprocess;

/** The programs that the servers and their witness run: installed ones, or else Debian's packages unpacked under {@code root}. */
record Programs(Path root) {
    private static final Path SYSTEM = Path.of("/");

    /** Lists and cache of its own need no root. The system's hooks would touch the system's. */
    private static final String APT_SETTINGS = """
            Dir::State::Lists "%1$s/lists";
            Dir::Cache "%1$s";
            Dir::Cache::Archives "%1$s/archives";
            Debug::NoLocking "true";
            Acquire::Languages "none";
            #clear APT::Update::Pre-Invoke;
            #clear APT::Update::Post-Invoke;
            #clear APT::Update::Post-Invoke-Success;
            """;

    /** A file that is needed, and Debian's package of it. */
    enum Part {
        NETCONFD("netconfd", "netconfd"),
        SUBSYSTEM("netconf-subsystem", "netconfd"),
        YUMA_MODULES("yuma/modules", "libyuma-base"),
        SSHD("sshd", "openssh-server"),
        NSS_WRAPPER("libnss_wrapper.so", "libnss-wrapper"),
        YANGLINT("yanglint", "libyang2-tools");

        private final String file;
        private final String debianPackage;

        Part(String file, String debianPackage) {
            this.file = file;
            this.debianPackage = debianPackage;
        }
    }

    static Programs obtain(PrintWriter progress) throws IOException, InterruptedException {
        Path folder = Checkout.file(".programs/debian");
        Programs programs = new Programs(folder.resolve("root"));
        List<Part> absent = Stream.of(Part.values())
                .filter(part -> installed(part.file).isEmpty())
                .toList();
        if (!absent.isEmpty()) {
            Folders.makeOnce(folder, absent.toString(), () -> programs.unpack(absent, progress));
        }
        return programs;
    }

    private void unpack(List<Part> parts, PrintWriter progress) throws IOException, InterruptedException {
        List<String> packages =
                parts.stream().map(part -> part.debianPackage).distinct().toList();
        if (installed("apt-get").isEmpty() || installed("dpkg").isEmpty()) {
            throw missing(parts, "There is no apt-get to fetch them with.");
        }
        progress.println("Unpacking Debian's " + String.join(", ", packages) + " into " + root + "...");
        Path apt = root.resolveSibling("apt");
        Path log = root.resolveSibling("apt.log");
        Files.createDirectories(apt.resolve("lists/partial"));
        Files.createDirectories(apt.resolve("archives/partial"));
        Path settings = Files.writeString(apt.resolve("apt.conf"), APT_SETTINGS.formatted(apt));
        List<String> aptGet = List.of("apt-get", "-q", "-y", "-c", settings.toString());
        // It fails if any source does, though the others may have all that is needed.
        Subprocess.succeeds(Stream.concat(aptGet.stream(), Stream.of("update")).toList(), Map.of(), log);
        // This also brings whichever libraries the machine lacks.
        List<String> download = new ArrayList<>(aptGet);
        download.addAll(List.of("install", "--download-only", "--reinstall", "--no-install-recommends"));
        download.addAll(packages);
        boolean isUnpacked = Subprocess.succeeds(download, Map.of(), log);
        for (Path archive : entries(apt.resolve("archives"))) {
            // Another C library would not suit the machine's loader.
            if (archive.getFileName().toString().matches("(?!libc6_).*[.]deb")) {
                isUnpacked &=
                        Subprocess.succeeds(List.of("dpkg", "-x", archive.toString(), root.toString()), Map.of(), log);
            }
        }
        Folders.delete(apt);
        Folders.delete(root.resolve("usr/share/doc"));
        Folders.delete(root.resolve("usr/share/man"));
        if (!isUnpacked || parts.stream().anyMatch(part -> find(part).isEmpty())) {
            throw missing(parts, "apt-get could not fetch them; its log is " + log + ".");
        }
    }

    private static IllegalStateException missing(List<Part> parts, String cause) {
        return new IllegalStateException("NETCONF devices need these, which are not installed: "
                + parts.stream()
                        .map(part -> part.file + " (Debian's " + part.debianPackage + ")")
                        .collect(joining(", "))
                + ". " + cause + " Install them with your system's package manager, or put them on the PATH.");
    }

    Path path(Part part) {
        return find(part).orElseThrow(() -> missing(List.of(part), "They were removed while in use."));
    }

    private Optional<Path> find(Part part) {
        return installed(part.file).or(() -> among(places(root), part.file));
    }

    /** What an unpacked program needs, to find its libraries. */
    String libraryPath() {
        return libraries(root).map(Path::toString).collect(joining(":"));
    }

    static Optional<Path> installed(String file) {
        Stream<Path> path = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(Path::isAbsolute);
        return among(Stream.concat(path, places(SYSTEM)), file);
    }

    private static Optional<Path> among(Stream<Path> folders, String file) {
        return folders.map(folder -> folder.resolve(file)).filter(Files::exists).findFirst();
    }

    private static Stream<Path> places(Path top) {
        return Stream.concat(
                Stream.of("usr/sbin", "usr/local/sbin", "usr/share", "usr/local/share")
                        .map(top::resolve),
                Stream.concat(top.equals(SYSTEM) ? Stream.of() : Stream.of(top.resolve("usr/bin")), libraries(top)));
    }

    private static Stream<Path> libraries(Path top) {
        return Stream.of("usr/lib", "lib", "usr/lib64", "usr/local/lib")
                .map(top::resolve)
                .flatMap(lib -> Stream.concat(
                        Stream.of(lib),
                        entries(lib).stream()
                                .filter(entry -> entry.getFileName().toString().contains("-linux-gnu"))));
    }

    private static List<Path> entries(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .sorted()
                .toList();
    }
}
