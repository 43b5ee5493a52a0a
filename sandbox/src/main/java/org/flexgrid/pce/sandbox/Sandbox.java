package org.flexgrid.pce.sandbox;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.sandbox.assembly.Artifacts;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;

/** A local ONOS with Flexgrid PCE and its devices, kept in one folder: one controller, or a cluster with its storage. */
public final class Sandbox {

    private static final int UPLOAD_TRIES = 60;
    private static final String PCE = "org.flexgrid.pce";
    private static final String EMULATOR = "org.flexgrid.emulator";

    private final Path dir;
    private final PrintWriter progress;
    private final List<Controller> all;
    private final List<StorageNode> allStorage;
    private int storageReplacements;
    private int heapMegabytes = 2048;
    /** Whether quick boots count for more than speed. Tests say so with this system property. */
    private boolean isShortLived = Boolean.getBoolean("pce.shortLived");

    private Optional<Relay> relay = Optional.empty();

    /** Something that is done with a sandbox. */
    public interface Use {
        void of(Sandbox sandbox) throws IOException, InterruptedException;
    }

    public Sandbox(Path dir, PrintWriter progress) {
        this.dir = dir.toAbsolutePath().normalize();
        this.progress = progress;
        this.all = IntStream.rangeClosed(1, Ports.MOST_NODES)
                .mapToObj(number -> new Controller(this.dir, "node-" + number, () -> ports().ofNode(number), progress))
                .toList();
        this.allStorage = Stream.of("storage", "storage-1", "storage-2", "storage-3")
                .map(name -> new StorageNode(this.dir, name))
                .toList();
    }

    /** Boots one with the example network and the probe, on free ports. Its folder stays only where the use fails. */
    public static void temporarily(PrintWriter progress, Use use) throws IOException, InterruptedException {
        temporarily(progress, sandbox -> sandbox.start(Ports.anyFree(), Scenario.UNCHANGED), use);
    }

    /** As the other, with a first start of the caller's own. */
    public static void temporarily(PrintWriter progress, Use start, Use use) throws IOException, InterruptedException {
        Sandbox sandbox = new Sandbox(Files.createTempDirectory("flexgrid-sandbox"), progress);
        try {
            start.of(sandbox);
            sandbox.installProbe();
            use.of(sandbox);
        } finally {
            sandbox.stop();
        }
        Folders.delete(sandbox.dir);
    }

    /** For the controllers that this object starts from now on. */
    public void limitHeap(int megabytes) {
        heapMegabytes = megabytes;
    }

    /** For the controllers that this object starts from now on. */
    public void preferQuickBoots() {
        isShortLived = true;
    }

    /** In the shape that it had. */
    public void start(Ports ports, Scenario scenario) throws IOException, InterruptedException {
        start(ports, shape(), scenario);
    }

    /** Boots what does not run, loads the scenario, and returns once it is ready. It stops only an ONOS that failed to boot. */
    public void start(Ports ports, Shape shape, Scenario scenario) throws IOException, InterruptedException {
        boolean hasServers = netconf().areWanted(scenario, Files.exists(dir.resolve(EMULATOR + ".oar")));
        String provider = hasServers ? NetconfDevices.APPLICATION : EMULATOR;
        boolean hadRunningServers = netconf().isAnyRunning();
        boolean cold = pid().isEmpty();
        if (cold) {
            layOut(ports, shape);
        } else if (!shape.equals(shape())) {
            throw new IllegalStateException(
                    "The sandbox runs with " + shape() + ". Stop it first, or use another --dir.");
        }
        boolean ready = false;
        try {
            netconf().revive();
            // ONOS's devices keep the classes of the driver that they first had, so a new provider needs a new JVM.
            if (!cold && isOutdated(provider)) {
                stopJvms();
            }
            if (pid().isEmpty()) {
                replaceOutdated(provider);
                replaceOutdated(PCE);
            }
            boolean needsReboot = isOutdated(provider);
            boot(provider);
            if (needsReboot) {
                stopJvms();
                boot(provider);
            }
            progress.println("Loading the network...");
            if (hasServers) {
                netconf().load(scenario);
            } else {
                scenario.load(anyController(), controllers());
            }
            ready = true;
        } finally {
            if (cold && !ready && rest().tryGet(Rest.ONOS + "/intents").isEmpty()) {
                stopJvms();
                if (!hadRunningServers) {
                    netconf().stop();
                }
            }
        }
    }

    /** It does for a damaged stock storage what an operator must. */
    private void boot(String provider) throws IOException, InterruptedException {
        try {
            bootOnce(provider);
        } catch (IllegalStateException e) {
            if (!shape().stockStorage() || shape().isCluster() || !all.get(0).hasDamagedStorage()) {
                throw e;
            }
            stopJvms();
            progress.println(
                    "Atomix has damaged ONOS's storage, so that no application can be activated. It is moved to "
                            + all.get(0).setStorageAside()
                            + ". The journal brings the connections back, but not ONOS's network configuration.");
            storageReplacements++;
            bootOnce(provider);
        }
    }

    /** How often this object has had to set a damaged storage aside. */
    public int storageReplacements() {
        return storageReplacements;
    }

    private void bootOnce(String provider) throws IOException, InterruptedException {
        launch();
        for (Controller controller : controllers()) {
            controller.await("ONOS", () -> isUp(controller));
        }
        install(
                provider,
                archive(provider),
                provider.equals(EMULATOR) ? Rest.EMULATOR + "/light" : NetconfDevices.STATUS);
        installPce();
    }

    static Path archive(String application) {
        return Checkout.file("dist/target/flexgrid-" + application.replace("org.flexgrid.", "") + ".oar");
    }

    private boolean isOutdated(String application) throws IOException {
        Path installedCopy = dir.resolve(application + ".oar");
        return Files.exists(installedCopy) && Files.mismatch(archive(application), installedCopy) >= 0;
    }

    /** Before the boot, so that an earlier release never acts on the connections again. */
    private void replaceOutdated(String application) throws IOException {
        if (isOutdated(application)) {
            boolean isReplaced = true;
            for (Controller controller : all) {
                isReplaced &= controller.replaceApplication(application, archive(application));
            }
            if (isReplaced) {
                Files.copy(
                        archive(application), dir.resolve(application + ".oar"), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private boolean isUp(Controller controller) throws IOException, InterruptedException {
        for (StorageNode node : storageNodes()) {
            if (node.process().isEmpty()) {
                throw new IllegalStateException(
                        "The storage node " + node.name() + " has ended. Its output is in " + node.console());
            }
        }
        return controller.rest().tryGet(Rest.ONOS + "/intents").isPresent();
    }

    private void layOut(Ports ports, Shape shape) throws IOException, InterruptedException {
        int size = shape.controllers();
        if (Files.exists(dir) && !Files.isDirectory(dir)) {
            throw new InputException(dir + " is a file; --dir needs a folder.");
        }
        if (Math.abs(ports.http() - ports.ssh()) < size) {
            throw new InputException("--http-port and --ssh-port must be at least " + size + " apart.");
        }
        IntStream.rangeClosed(1, size).mapToObj(ports::ofNode).forEach(Ports::requireFree);
        if (layout().filter(last -> last.shape().isCluster() != shape.isCluster())
                .isPresent()) {
            progress.println(
                    "A cluster and a single controller have separate stores, so each keeps its own network and connections.");
        }
        stopJvms();
        Layout.fresh(ports, shape).write(dir);
    }

    private void launch() throws IOException, InterruptedException {
        Layout layout = layout().orElseThrow();
        Jdk jdk = Jdk.forOnos();
        Artifacts artifacts = Artifacts.fetch(progress);
        if (layout.shape().relayed() && relay.isEmpty()) {
            relay = Optional.of(new Relay(layout));
        }
        for (StorageNode node : storageNodes()) {
            if (node.process().isEmpty()) {
                node.start(jdk, artifacts, layout);
            }
        }
        for (Controller controller : controllers()) {
            if (controller.process().isPresent()) {
                controller.skipLog();
            } else {
                progress.println(
                        "Starting ONOS on JDK " + jdk.version() + " in " + dir.resolve(controller.name()) + "...");
                controller.start(jdk, artifacts, layout, heapMegabytes, isShortLived);
            }
        }
    }

    /** Installs an application through ONOS's REST, as on any controller, unless this very archive is installed. */
    public void install(String name, Path oar, String readyPath) throws IOException, InterruptedException {
        Rest rest = rest();
        String application = Rest.ONOS + "/applications/" + name;
        Path installedCopy = dir.resolve(name + ".oar");
        boolean present = isInstalled(application);
        if (present && Files.exists(installedCopy) && Files.mismatch(oar, installedCopy) < 0) {
            rest.post(application + "/active", "").ok();
        } else {
            progress.println("Installing " + name + "...");
            if (present) {
                rest.delete(application).ok();
                for (Controller controller : controllers()) {
                    controller.await(
                            name,
                            () -> controller.rest().get(readyPath).status() == 404
                                    && controller.rest().tryGet(application).isEmpty());
                }
            }
            upload(Files.readAllBytes(oar));
            Files.copy(oar, installedCopy, StandardCopyOption.REPLACE_EXISTING);
        }
        for (Controller controller : controllers()) {
            controller.await(name, () -> controller.rest().tryGet(readyPath).isPresent());
        }
    }

    /** ONOS removes a deleted application's folder only after its bundles, and answers 409 until then. */
    private void upload(byte[] archive) throws IOException, InterruptedException {
        Rest rest = rest().with("Content-Type", "application/octet-stream");
        for (int tries = 1; ; tries++) {
            Rest.Answer answer = rest.send("POST", Rest.ONOS + "/applications?activate=true", archive);
            if (answer.status() != 409 || tries == UPLOAD_TRIES) {
                answer.ok();
                return;
            }
            Thread.sleep(1000);
        }
    }

    /** A controller whose storage node has just died can answer with errors for a minute. */
    private boolean isInstalled(String application) throws IOException, InterruptedException {
        AtomicInteger status = new AtomicInteger();
        anyController().await("ONOS", () -> {
            status.set(rest().get(application).status());
            return status.get() < 500;
        });
        return status.get() == 200;
    }

    /** Deletes Flexgrid PCE and installs its archive again, as an operator upgrades it. */
    public void upgrade() throws IOException, InterruptedException {
        Files.deleteIfExists(dir.resolve(PCE + ".oar"));
        installPce();
    }

    private void installPce() throws IOException, InterruptedException {
        install(PCE, archive(PCE), Rest.PCE + "/network");
    }

    /** Adds the bundle that plays another application to one controller, until its next boot. */
    public void installProbe() throws IOException, InterruptedException {
        Controller controller = anyController();
        String jar =
                Checkout.file("sandbox/probe/target/flexgrid-probe.jar").toUri().toString();
        new OnosShell(controller.ports().ssh())
                .run(
                        List.of(OnosShell.commandLine(List.of("bundle:install", "-s", jar))),
                        new PrintWriter(Writer.nullWriter()),
                        progress);
        controller.await(
                "The probe", () -> controller.rest().get(Rest.PROBE + "/holds").status() == 405);
    }

    /** Its NETCONF servers too. Gives false where nothing was running. */
    public boolean stop() throws IOException, InterruptedException {
        boolean ran = stopJvms();
        return netconf().stop() || ran;
    }

    public NetconfDevices netconf() {
        return new NetconfDevices(this, dir, progress);
    }

    private boolean stopJvms() throws IOException, InterruptedException {
        boolean ran = false;
        for (Controller controller : all) {
            ran |= controller.stop();
        }
        for (StorageNode node : allStorage) {
            ran |= node.stop();
        }
        relay.ifPresent(Relay::close);
        relay = Optional.empty();
        return ran;
    }

    /** That of the first controller that runs; empty where none does. */
    public OptionalLong pid() throws IOException {
        return anyController().process().stream().mapToLong(ProcessHandle::pid).findFirst();
    }

    /** The first that runs, or else the first. */
    public Controller anyController() throws IOException {
        for (Controller controller : all) {
            if (controller.process().isPresent()) {
                return controller;
            }
        }
        return all.get(0);
    }

    public List<Controller> controllers() {
        return all.subList(0, shape().controllers());
    }

    public List<StorageNode> storageNodes() {
        List<String> names = layout().map(Layout::storageNames).orElse(List.of());
        return allStorage.stream().filter(node -> names.contains(node.name())).toList();
    }

    /** That of a relayed sandbox that this object has started. */
    public Relay relay() {
        return relay.orElseThrow();
    }

    /** As it was last started. */
    public Shape shape() {
        return layout().map(Layout::shape).orElse(Shape.SINGLE);
    }

    /** The first controller's ports at the last start. */
    public Ports ports() {
        return layout().map(Layout::ports).orElse(Ports.USUAL);
    }

    private Optional<Layout> layout() {
        return Layout.read(dir);
    }

    /** A client that is logged in as the administrator. */
    public Rest rest() throws IOException {
        return anyController().rest();
    }

    public Path log() throws IOException {
        return anyController().log();
    }
}
