package org.flexgrid.pce.sandbox;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JDK's folder and its major version. */
record Jdk(Path home, int version) {
    private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d{1,4})");

    static Jdk current() {
        return new Jdk(
                Path.of(System.getProperty("java.home")), Runtime.version().feature());
    }

    /** The one for the sandbox's own JVMs: this one, unless ONOS is untried on it. */
    static Jdk forOnos() {
        return current().runsOnos() ? current() : current().substitute(installed());
    }

    /** Those where Linux packages, SDKMAN and IntelliJ put them. */
    static List<Jdk> installed() {
        Path user = Path.of(System.getProperty("user.home"));
        return in(List.of(
                Path.of("/usr/lib/jvm"),
                Path.of("/usr/lib64/jvm"),
                Path.of("/usr/java"),
                user.resolve(".sdkman/candidates/java"),
                user.resolve(".jdks")));
    }

    /** Those directly in these folders, newest first. */
    static List<Jdk> in(List<Path> folders) {
        List<Jdk> found = new ArrayList<>();
        for (Path folder : folders) {
            children(folder).forEach(home -> at(home).ifPresent(found::add));
        }
        found.sort(comparingInt(Jdk::version).reversed());
        return found;
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static Optional<Jdk> at(Path home) {
        try {
            Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
            return version.find() && Files.isExecutable(home.resolve("bin/java"))
                    ? Optional.of(new Jdk(home, Integer.parseInt(version.group(1))))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** ONOS has run on 17 and on 20 to 25. A later JDK is tried like 25. */
    boolean runsOnos() {
        return version == 17 || version >= 20;
    }

    Jdk substitute(List<Jdk> others) {
        return others.stream()
                .filter(other -> List.of(17, 21, 25).contains(other.version))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(
                                "The sandbox does not run on JDK " + version
                                        + ". Install JDK 17, 21 or 25, as with 'apt-get install default-jdk', and point JAVA_HOME at it."));
    }

    String java() {
        return home.resolve("bin/java").toString();
    }
}
