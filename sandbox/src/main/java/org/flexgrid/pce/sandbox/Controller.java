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
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One ONOS JVM, known by its pid file. */
final class Controller {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration STOP_TIME = Duration.ofSeconds(20);
    private static final Duration POLL = Duration.ofMillis(200);

    /** An application shows ACTIVE even when its bundle failed; only the log says so. */
    private static final Pattern FAILURE = Pattern.compile(
            "Unable to resolve|Error installing boot features|Unable to perform operation on application|Error starting bundle|BindException|activate method has thrown");

    private final Path karaf;
    private final Path pidFile;
    private long logChecked;

    Controller(Path karaf, Path pidFile) {
        this.karaf = karaf;
        this.pidFile = pidFile;
    }

    Path log() {
        return karaf.resolve("data/log/karaf.log");
    }

    private Path console() {
        return log().resolveSibling("console.log");
    }

    /** The live JVM. A process that has merely inherited the pid does not count. */
    Optional<ProcessHandle> process() throws IOException {
        String pid = Files.exists(pidFile) ? Files.readString(pidFile).strip() : "";
        return pid.matches("\\d{1,18}") ? ProcessHandle.of(Long.parseLong(pid)).filter(this::isOurs) : Optional.empty();
    }

    private boolean isOurs(ProcessHandle process) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains(JvmArguments.marker(karaf)))
                .isPresent();
    }

    void start() throws IOException {
        Files.createDirectories(log().getParent());
        if (Files.exists(log())) {
            Files.move(log(), log().resolveSibling("karaf.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        logChecked = 0;
        List<String> command = new ArrayList<>();
        // A session of its own keeps the JVM alive when the terminal closes.
        Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst()
                .ifPresent(command::add);
        command.add(Checkout.java());
        command.addAll(JvmArguments.of(karaf));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(karaf.toFile())
                .redirectErrorStream(true)
                .redirectOutput(console().toFile());
        builder.environment().put("ONOS_IP", Ports.LOOPBACK);
        Files.writeString(pidFile, builder.start().pid() + "\n");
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

    /** Gives false where it was not running. */
    boolean stop() throws IOException, InterruptedException {
        Optional<ProcessHandle> process = process();
        if (process.isPresent()) {
            process.get().destroy();
            Instant deadline = Instant.now().plus(STOP_TIME);
            while (isOurs(process.get())) {
                if (Instant.now().isAfter(deadline)) {
                    process.get().destroyForcibly();
                }
                Thread.sleep(POLL.toMillis());
            }
        }
        Files.deleteIfExists(pidFile);
        return process.isPresent();
    }
}
