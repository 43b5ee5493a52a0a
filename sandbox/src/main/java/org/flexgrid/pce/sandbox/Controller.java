package org.flexgrid.pce.sandbox;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.flexgrid.pce.sandbox.assembly.Artifacts;
import org.flexgrid.pce.sandbox.assembly.Daemon;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Installation;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** One ONOS of a sandbox. */
public final class Controller {
    /** For how long nothing may happen. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Duration POLL = Duration.ofMillis(200);

    private static final Duration REPORT_PAUSE = Duration.ofSeconds(5);

    private final Path dir;
    private final String name;
    private final Supplier<Ports> ports;
    private final Installation installation;
    private final Path karaf;
    private final Daemon jvm;
    private final BootLog bootLog;
    private final PrintWriter progress;

    Controller(Path dir, String name, Supplier<Ports> ports, PrintWriter progress) {
        this.progress = progress;
        this.dir = dir;
        this.name = name;
        this.ports = ports;
        this.installation = new Installation(dir.resolve(name));
        this.karaf = installation.karaf();
        this.jvm = new Daemon(dir.resolve(name + ".pid"), JvmArguments.marker(karaf));
        this.bootLog = new BootLog(log());
    }

    public String name() {
        return name;
    }

    Ports ports() {
        return ports.get();
    }

    /** A client that is logged in as the administrator. */
    public Rest rest() {
        return Rest.anonymous(ports().http()).as(Rest.USER, Rest.PASSWORD);
    }

    public Optional<ProcessHandle> process() throws IOException {
        return jvm.process();
    }

    void start(Jdk jdk, Artifacts artifacts, Layout layout, int heapMegabytes, boolean isShortLived)
            throws IOException {
        ports().requireFree();
        installation.prepare(artifacts, jdk.version(), ports(), layout.clusterJson(name));
        if (layout.shape().stockStorage()) {
            installation.useStockStorage(artifacts);
        }
        if (Files.exists(log())) {
            Files.move(log(), log().resolveSibling("karaf.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        bootLog.skip();
        // Several optimising compilers and collectors on a few cores would starve the cluster's heartbeats.
        List<String> arguments =
                new ArrayList<>(layout.shape().isCluster() || isShortLived ? JvmArguments.FRUGAL : List.of());
        arguments.add("-Xmx" + heapMegabytes + "m");
        String kind = layout.shape().isCluster() ? "-cluster" : "";
        arguments.add("-Dflexgrid.emulator.folder=" + dir.resolve("emulator" + kind));
        arguments.add("-Dflexgrid.journal=" + karaf.resolveSibling("flexgrid" + kind));
        arguments.add("-Dcluster.messaging.port=" + layout.ownPort(name));
        arguments.addAll(JvmArguments.of(karaf, jdk));
        jvm.start(jdk.java(), arguments, JvmArguments.ENVIRONMENT, karaf, console());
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
    public interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    /** Something to wait for, that can tell how far it has come. */
    interface Work {
        /** Empty once it is done. */
        Optional<String> status() throws IOException, InterruptedException;
    }

    public void await(String what, Condition condition) throws IOException, InterruptedException {
        follow(what, () -> condition.holds() ? Optional.empty() : Optional.of(""));
    }

    /** Waits for as long as the status or the log shows progress. It gives up as soon as the JVM ends or a bundle fails. */
    void follow(String what, Work work) throws IOException, InterruptedException {
        Set<String> seen = new HashSet<>();
        Instant start = Instant.now();
        Instant lastProgress = start;
        Instant lastReport = start;
        for (Optional<String> status = work.status(); status.isPresent(); status = work.status()) {
            Thread.sleep(POLL.toMillis());
            Instant now = Instant.now();
            boolean isNew = seen.add(status.get());
            if (bootLog.hasNews() || isNew) {
                lastProgress = now;
            }
            requireAlive(what);
            if (now.isAfter(lastProgress.plus(PATIENCE))) {
                throw new IllegalStateException(what + " has made no progress for " + PATIENCE.toMinutes()
                        + " minutes. "
                        + status.map(text -> text.isEmpty() ? "" : text + ". ").get() + "The log is " + log());
            }
            if (now.isAfter(lastReport.plus(REPORT_PAUSE)) && lastProgress.isAfter(lastReport)) {
                lastReport = now;
                progress.println("  " + Duration.between(start, now).toSeconds() + " s: "
                        + (status.get().isEmpty() ? what + " is starting" : status.get()));
            }
        }
    }

    private void requireAlive(String what) throws IOException {
        Optional<String> failure = bootLog.failure();
        if (failure.isPresent()) {
            throw new IllegalStateException(what + " did not start: " + failure.get() + "\nThe log is " + log());
        }
        if (process().isEmpty()) {
            throw new IllegalStateException(
                    what + " did not start, because the JVM ended. Its output is in " + console());
        }
    }

    /** Whether its last boot failed because ONOS can no longer activate an application on this storage. */
    boolean hasDamagedStorage() {
        return bootLog.showsDamagedStorage();
    }

    /** Call it while it is stopped. Gives where the old storage is kept. */
    Path setStorageAside() throws IOException {
        Path aside = karaf.resolve("data/db.damaged");
        Folders.delete(aside);
        return Files.move(karaf.resolve("data/db"), aside);
    }

    /** Makes {@link #follow} pass over what is in the log now. */
    void skipLog() throws IOException {
        bootLog.skip();
    }
}
