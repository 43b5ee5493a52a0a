package org.flexgrid.pce.sandbox.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A process that outlives the command that starts it, known by its pid file and by a mark on its command line. */
public final class Daemon {
    private static final Duration STOP_TIME = Duration.ofSeconds(20);
    private static final Duration EXIT_TIME = Duration.ofSeconds(2);
    private static final Duration POLL = Duration.ofMillis(20);

    private final Path pidFile;
    private final String marker;

    public Daemon(Path pidFile, String marker) {
        this.pidFile = pidFile;
        this.marker = marker;
    }

    /** The live process. A process that has merely inherited the pid does not count. */
    public Optional<ProcessHandle> process() throws IOException {
        String pid = Files.exists(pidFile) ? Files.readString(pidFile).strip() : "";
        return pid.matches("\\d{1,18}") ? ProcessHandle.of(Long.parseLong(pid)).filter(this::isOurs) : Optional.empty();
    }

    private boolean isOurs(ProcessHandle process) {
        return commandLine(process).contains(marker);
    }

    /** The JDK leaves out the first word, and sshd rewrites its whole command line as one. */
    private static String commandLine(ProcessHandle process) {
        try {
            return new String(Files.readAllBytes(Path.of("/proc/" + process.pid() + "/cmdline")), UTF_8)
                    .replace('\0', ' ');
        } catch (IOException e) {
            return process.info().commandLine().orElse("");
        }
    }

    /** The arguments must hold the marker. */
    public Process start(
            String program, List<String> arguments, Map<String, String> environment, Path folder, Path output)
            throws IOException {
        Files.createDirectories(output.getParent());
        List<String> command = new ArrayList<>();
        // A session of its own keeps it alive when the terminal closes.
        Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst()
                .ifPresent(command::add);
        command.add(program);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        Files.writeString(pidFile, process.pid() + "\n");
        return process;
    }

    /** Gives false where it was not running. */
    public boolean stop() throws IOException, InterruptedException {
        return end(STOP_TIME);
    }

    /** As kill -9 does, to its children too. */
    public void kill() throws IOException, InterruptedException {
        List<ProcessHandle> children =
                process().stream().flatMap(ProcessHandle::descendants).toList();
        children.forEach(ProcessHandle::destroyForcibly);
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
