package org.flexgrid.pce.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** A JVM that outlives the command that starts it, known by its pid file and by a mark on its command line. */
final class Daemon {
    private static final Duration STOP_TIME = Duration.ofSeconds(20);
    private static final Duration EXIT_TIME = Duration.ofSeconds(2);
    private static final Duration POLL = Duration.ofMillis(100);

    private final Path pidFile;
    private final String marker;

    Daemon(Path pidFile, String marker) {
        this.pidFile = pidFile;
        this.marker = marker;
    }

    /** The live JVM. A process that has merely inherited the pid does not count. */
    Optional<ProcessHandle> process() throws IOException {
        String pid = Files.exists(pidFile) ? Files.readString(pidFile).strip() : "";
        return pid.matches("\\d{1,18}") ? ProcessHandle.of(Long.parseLong(pid)).filter(this::isOurs) : Optional.empty();
    }

    private boolean isOurs(ProcessHandle process) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains(marker))
                .isPresent();
    }

    /** The arguments must hold the marker. */
    void start(Jdk jdk, List<String> arguments, Path folder, Path output) throws IOException {
        Files.createDirectories(output.getParent());
        List<String> command = new ArrayList<>();
        // A session of its own keeps the JVM alive when the terminal closes.
        Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst()
                .ifPresent(command::add);
        command.add(jdk.java());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("ONOS_IP", Ports.LOOPBACK);
        Files.writeString(pidFile, builder.start().pid() + "\n");
    }

    /** Gives false where it was not running. */
    boolean stop() throws IOException, InterruptedException {
        return end(STOP_TIME);
    }

    /** As kill -9 does. */
    void kill() throws IOException, InterruptedException {
        end(Duration.ZERO);
    }

    private boolean end(Duration grace) throws IOException, InterruptedException {
        Optional<ProcessHandle> process = process();
        if (process.isPresent()) {
            Instant deadline = Instant.now().plus(grace);
            if (!grace.isZero()) {
                process.get().destroy();
            }
            while (isOurs(process.get())) {
                if (!Instant.now().isBefore(deadline)) {
                    process.get().destroyForcibly();
                }
                Thread.sleep(POLL.toMillis());
            }
            // A process loses its command line before its ports. One that nobody reaps stays alive for ever, with
            // neither.
            Instant exit = Instant.now().plus(EXIT_TIME);
            while (process.get().isAlive() && Instant.now().isBefore(exit)) {
                Thread.sleep(POLL.toMillis());
            }
        }
        Files.deleteIfExists(pidFile);
        return process.isPresent();
    }
}
