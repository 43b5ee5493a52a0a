package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.flexgrid.pce.sandbox.assembly.Artifacts;
import org.flexgrid.pce.sandbox.assembly.Installation;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** One ONOS of a sandbox. */
public final class Controller {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Duration POLL = Duration.ofMillis(200);

    /** An application shows ACTIVE even when its bundle failed; only the log says so. */
    private static final Pattern FAILURE = Pattern.compile(
            "Unable to resolve|Error installing boot features|Unable to perform operation on application|Error starting bundle|BindException|activate method has thrown");

    private final String name;
    private final Supplier<Ports> ports;
    private final Installation installation;
    private final Path karaf;
    private final Daemon jvm;
    private long logChecked;

    Controller(Path dir, String name, Supplier<Ports> ports) {
        this.name = name;
        this.ports = ports;
        this.installation = new Installation(dir.resolve(name));
        this.karaf = installation.karaf();
        this.jvm = new Daemon(dir.resolve(name + ".pid"), JvmArguments.marker(karaf));
    }

    String name() {
        return name;
    }

    Ports ports() {
        return ports.get();
    }

    /** A client that is logged in as the administrator. */
    Rest rest() {
        return Rest.anonymous(ports().http()).as(Rest.USER, Rest.PASSWORD);
    }

    public Optional<ProcessHandle> process() throws IOException {
        return jvm.process();
    }

    void start(Jdk jdk, Artifacts artifacts, String clusterJson, boolean sharesCores) throws IOException {
        ports().requireFree();
        installation.prepare(artifacts, jdk.version(), ports(), clusterJson);
        if (Files.exists(log())) {
            Files.move(log(), log().resolveSibling("karaf.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        logChecked = 0;
        // Several optimising compilers on a few cores would starve the cluster's heartbeats.
        List<String> arguments = new ArrayList<>(sharesCores ? List.of("-XX:TieredStopAtLevel=1") : List.of());
        arguments.addAll(JvmArguments.of(karaf, jdk));
        jvm.start(jdk, arguments, karaf, console());
    }

    /** See {@link Installation#replaceApplication}. */
    boolean replaceApplication(String application, Path oar) throws IOException {
        return installation.replaceApplication(application, oar);
    }

    /** Gives false where it was not running. */
    boolean stop() throws IOException, InterruptedException {
        return jvm.stop();
    }

    /** As kill -9 does. */
    public void kill() throws IOException, InterruptedException {
        jvm.kill();
    }

    Path log() {
        return karaf.resolve("data/log/karaf.log");
    }

    private Path console() {
        return log().resolveSibling("console.log");
    }

    /** Something to wait for. */
    interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    /** Waits, but gives up as soon as the JVM ends or its log shows a failed bundle. */
    void await(String what, Condition condition) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.holds()) {
            Thread.sleep(POLL.toMillis());
            Optional<String> failure = loggedFailure();
            if (failure.isPresent()) {
                throw new IllegalStateException(what + " did not start: " + failure.get() + "\nThe log is " + log());
            }
            if (process().isEmpty()) {
                throw new IllegalStateException(
                        what + " did not start, because the JVM ended. Its output is in " + console());
            }
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException(
                        what + " was not ready after " + PATIENCE.toMinutes() + " minutes. The log is " + log());
            }
        }
    }

    /** Makes {@link #await} pass over what is in the log now. */
    void skipLog() throws IOException {
        logChecked = Files.exists(log()) ? Files.size(log()) : 0;
    }

    private Optional<String> loggedFailure() throws IOException {
        if (!Files.exists(log())) {
            return Optional.empty();
        }
        try (InputStream stream = Files.newInputStream(log())) {
            stream.skipNBytes(Math.min(logChecked, Files.size(log())));
            List<String> lines = new String(stream.readAllBytes(), UTF_8)
                    .lines()
                    .dropWhile(line -> !FAILURE.matcher(line).find())
                    .limit(2)
                    .toList();
            // The cause is on the line after Karaf's headline, and its most precise part comes last.
            String cause = lines.stream()
                    .filter(line -> !line.startsWith("\t"))
                    .map(line -> line.replaceAll(".*(\\| |caused by: )", ""))
                    .collect(joining(" "));
            return lines.isEmpty() ? Optional.empty() : Optional.of(cause);
        }
    }
}
