package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.OptionalLong;
import java.util.Scanner;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.sandbox.assembly.Artifacts;
import org.flexgrid.pce.sandbox.assembly.Installation;

/** A local ONOS with Flexgrid PCE and the emulator, kept in one folder. */
public final class Sandbox {
    private static final int JDK = 17;

    private final Path dir;
    private final PrintWriter progress;
    private final Installation installation;
    private final Controller controller;

    public Sandbox(Path dir, PrintWriter progress) {
        this.dir = dir.toAbsolutePath().normalize();
        this.progress = progress;
        this.installation = new Installation(this.dir.resolve("node-1"));
        this.controller = new Controller(installation.karaf(), this.dir.resolve("node-1.pid"));
    }

    /** Boots it unless it runs already, loads the scenario, and returns once it is ready. A failed boot leaves no JVM. */
    public void start(Ports ports, Scenario scenario) throws IOException, InterruptedException {
        boolean booted = pid().isEmpty();
        if (booted) {
            launch(ports);
        } else {
            controller.skipLog();
        }
        boolean ready = false;
        try {
            Rest rest = rest();
            controller.await("ONOS", () -> rest.tryGet(Rest.ONOS + "/intents").isPresent());
            install(
                    "org.flexgrid.emulator",
                    Checkout.file("dist/target/flexgrid-emulator.oar"),
                    Rest.EMULATOR + "/light");
            install("org.flexgrid.pce", Checkout.file("dist/target/flexgrid-pce.oar"), Rest.PCE + "/network");
            progress.println("Loading the network...");
            scenario.load(rest, controller);
            ready = true;
        } finally {
            if (booted && !ready) {
                controller.stop();
            }
        }
    }

    private void launch(Ports ports) throws IOException, InterruptedException {
        if (Runtime.version().feature() != JDK) {
            throw new IllegalStateException("The sandbox runs on JDK " + JDK + ", and this is "
                    + Runtime.version().feature() + ". Point JAVA_HOME at one.");
        }
        if (Files.exists(dir) && !Files.isDirectory(dir)) {
            throw new InputException(dir + " is a file; --dir needs a folder.");
        }
        ports.requireFree();
        Artifacts artifacts = Artifacts.fetch(progress);
        progress.println("Starting ONOS in " + dir + "...");
        int clusterPort = Ports.anyFree().http();
        installation.prepare(artifacts, ports, clusterPort);
        Files.writeString(portsFile(), ports.http() + " " + ports.ssh() + "\n");
        controller.start();
    }

    /** Installs an application through ONOS's REST, as on any controller, unless this very archive is installed. */
    public void install(String name, Path oar, String readyPath) throws IOException, InterruptedException {
        Rest rest = rest();
        String application = Rest.ONOS + "/applications/" + name;
        Path installedCopy = dir.resolve(name + ".oar");
        boolean present = rest.tryGet(application).isPresent();
        if (present && Files.exists(installedCopy) && Files.mismatch(oar, installedCopy) < 0) {
            rest.post(application + "/active", "").ok();
        } else {
            progress.println("Installing " + name + "...");
            if (present) {
                rest.delete(application).ok();
                controller.await(
                        name,
                        () -> rest.get(readyPath).status() == 404
                                && rest.tryGet(application).isEmpty());
            }
            rest.with("Content-Type", "application/octet-stream")
                    .send("POST", Rest.ONOS + "/applications?activate=true", Files.readAllBytes(oar))
                    .ok();
            Files.copy(oar, installedCopy, StandardCopyOption.REPLACE_EXISTING);
        }
        controller.await(name, () -> rest.tryGet(readyPath).isPresent());
    }

    /** Adds the bundle that plays another application, until the next boot. */
    public void installProbe() throws IOException, InterruptedException {
        String jar =
                Checkout.file("sandbox/probe/target/flexgrid-probe.jar").toUri().toString();
        new OnosShell(ports().ssh())
                .run(
                        List.of(OnosShell.commandLine(List.of("bundle:install", "-s", jar))),
                        new PrintWriter(Writer.nullWriter()),
                        progress);
        Rest rest = rest();
        controller.await("The probe", () -> rest.delete(Rest.PROBE + "/holds").status() == 204);
    }

    /** Gives false where it was not running. */
    public boolean stop() throws IOException, InterruptedException {
        return controller.stop();
    }

    /** Empty where it is not running. */
    public OptionalLong pid() throws IOException {
        return controller.process().stream().mapToLong(ProcessHandle::pid).findFirst();
    }

    /** The ports with which it was last started. */
    public Ports ports() throws IOException {
        try (Scanner numbers = new Scanner(portsFile(), UTF_8)) {
            return new Ports(numbers.nextInt(), numbers.nextInt());
        }
    }

    private Path portsFile() {
        return dir.resolve("node-1.ports");
    }

    /** A client that is logged in as the administrator. */
    public Rest rest() throws IOException {
        return Rest.anonymous(ports().http()).as(Rest.USER, Rest.PASSWORD);
    }

    public Path log() {
        return controller.log();
    }
}
