package org.flexgrid.pce.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.fake;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.cluster.DeviceMasters;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.durable.FakeStorage;
import org.flexgrid.pce.app.durable.Peers;
import org.flexgrid.pce.app.durable.SmallDisk;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.intent.FlexgridCompiler;
import org.flexgrid.pce.app.intent.ForeignIntents;
import org.flexgrid.pce.app.intent.GuardedInstaller;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosStores;
import org.flexgrid.pce.app.intent.StockIntents;
import org.flexgrid.pce.app.inventory.DriverRemarks;
import org.flexgrid.pce.app.inventory.ForeignRules;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.LockedKeys;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.inventory.ResourceCalls;
import org.flexgrid.pce.app.job.PlanRelay;
import org.flexgrid.pce.app.job.Plans;
import org.flexgrid.pce.app.json.DemandRequests;
import org.flexgrid.pce.app.placement.Placer;
import org.flexgrid.pce.app.provision.Admission;
import org.flexgrid.pce.app.provision.Changer;
import org.flexgrid.pce.app.provision.ConnectionMover;
import org.flexgrid.pce.app.provision.Defragmentation;
import org.flexgrid.pce.app.provision.Drainer;
import org.flexgrid.pce.app.provision.Importer;
import org.flexgrid.pce.app.provision.LossConfirmation;
import org.flexgrid.pce.app.provision.Provisioner;
import org.flexgrid.pce.app.provision.Restorer;
import org.flexgrid.pce.app.provision.Reverter;
import org.flexgrid.pce.app.reconcile.DeviceSurvey;
import org.flexgrid.pce.app.reconcile.LateSlices;
import org.flexgrid.pce.app.reconcile.OrphanSweep;
import org.flexgrid.pce.app.reconcile.Quarantine;
import org.flexgrid.pce.app.reconcile.ReadBack;
import org.flexgrid.pce.app.reconcile.Reconciler;
import org.flexgrid.pce.app.reconcile.ReturnedRules;
import org.flexgrid.pce.app.reconcile.StaleTables;
import org.flexgrid.pce.app.report.LinkEvents;
import org.flexgrid.pce.app.report.Reporter;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.MonitoringService;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.store.DrainStore;
import org.flexgrid.pce.app.store.PlanTransactions;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.app.topology.SessionCheck;
import org.flexgrid.pce.app.topology.TopologyReader;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.core.DefaultApplicationId;
import org.onosproject.mastership.MastershipEvent;
import org.onosproject.mastership.MastershipInfo;
import org.onosproject.net.DeviceId;
import org.onosproject.net.driver.DriverService;
import org.onosproject.net.intent.Intent;

/** The whole application on a fake ONOS, driven step by step on a clock that only {@link #run} moves. */
public final class TestController implements AutoCloseable {
    public static final ApplicationId US = new DefaultApplicationId(1, Owner.APPLICATION);
    static final String USER = "ann";
    private static final Duration STEP = Duration.ofMillis(100);

    final FakeNetwork network = new FakeNetwork();
    final FakeSouthbound south = new FakeSouthbound(network);
    final FakeResources resources = new FakeResources();
    final FakeStorage storage = new FakeStorage();
    final SmallDisk disk = new SmallDisk();
    final Path journal = org.assertj.core.util.Files.newTemporaryFolder().toPath();
    /** A new storage numbers the applications afresh. */
    int firstApplicationNumber = 2;

    boolean keepsUnlistedRules = true;

    ConnectionStore store;
    RecoveryManager recovery;
    Inventory inventory;
    FlexgridService service;
    PlanTransactions transactions;
    OperationsService operations;
    MonitoringService monitoring;
    Reverter reverter;
    private DrainStore drains;

    private final Cluster cluster = mock(
            Cluster.class,
            withSettings()
                    .stubOnly()
                    .defaultAnswer(call -> call.getMethod().getName().equals("localNode")
                            ? "only"
                            : call.getMethod().getName().equals("takeTurn")
                                    ? (Cluster.Turn) () -> {}
                                    : org.mockito.Answers.RETURNS_DEFAULTS.answer(call)));
    private final DeviceMasters masters = new DeviceMasters(cluster, device -> null);
    private final Map<String, String> settings = new HashMap<>(Map.of("policy", "ksp-ff"));
    private Consumer<MastershipEvent> masterListener;
    private final List<Task> tasks = new ArrayList<>();
    private final ConnectionFormat format = new ConnectionFormat(this::registerApplication);
    private Plans plans;

    private interface Task {
        void run() throws InterruptedException;
    }

    static {
        Intent.bindIdGenerator(new AtomicLong()::incrementAndGet);
    }

    TestController() {

        network.connectAll();
        start();
    }

    public ApplicationId registerApplication(String name) {
        return name.equals(US.name()) ? US : new DefaultApplicationId(firstApplicationNumber + name.length(), name);
    }

    public Set<ApplicationId> getAppIds() {
        return Set.of(US);
    }

    private void start() {
        store = new ConnectionStore(new Storage(storage.service, journal, disk, Peers.NONE, network.clock), format);
        transactions = new PlanTransactions(store, cluster);
        drains = new DrainStore(store.storage());
        store.storage().watch();
        CoreService core = fake(CoreService.class, this);
        Reservations reservations = new Reservations(
                new ResourceCalls(resources.service, resources.admin, new LockedKeys(), 0),
                network.devices,
                store,
                Runnable::run,
                Runnable::run);
        ForeignRules foreignRules = new ForeignRules(south.rules, store);
        inventory = new Inventory(
                new TopologyReader(
                        network.devices,
                        network.links,
                        network.configs,
                        mock(DriverService.class, withSettings().stubOnly())),
                reservations,
                foreignRules,
                Configuration.read(settings, Map.of()),
                store.storage()::requireReadable);
        drains.follow(inventory::drainsChanged);
        Evidence evidence = new Evidence(network.devices, network.links, network.configs, () -> false, network.clock);
        OnosServices onos = new OnosServices(
                south.intents,
                south.rules,
                new OnosStores(south.ruleStore, south.intentStore),
                network.devices,
                evidence,
                reservations,
                core);
        Quarantine quarantine = new Quarantine(
                onos, store, inventory, foreignRules, new DeviceSurvey(onos, store, masters, Runnable::run));
        Admission admission = new Admission(store, inventory, cluster, US, quarantine);
        ForeignIntents foreign = new ForeignIntents(store, inventory, core);
        FlexgridCompiler compiler = new FlexgridCompiler(
                onos, store, admission, foreign, new StockIntents(onos, store, inventory, foreign), inventory);
        ReadBack readBack = new ReadBack(onos, store, south.providers, Runnable::run);
        Reconciler reconciler = new Reconciler(onos, store, inventory, readBack, () -> {});
        StaleTables staleTables = new StaleTables(onos, store, () -> keepsUnlistedRules);
        OnosListeners listeners = new OnosListeners(
                onos, inventory, reconciler, readBack, quarantine, staleTables, new Activity(onos.clock()));
        store.storage().onTrust(hadLost -> reconciler.allChanged());
        tasks.clear();
        tasks.addAll(List.of(
                inventory::current,
                restorer(admission, evidence)::watch,
                reconciler::pass,
                south::processIntents,
                readBack::start,
                staleTables::check,
                new ReturnedRules(onos, store, inventory, quarantine)::sweep,
                new LateSlices(onos, store)::reserve,
                new OrphanSweep(onos, store, inventory, quarantine)::sweep,
                quarantine::survey,
                new LinkEvents(inventory, evidence, store.events())::watch,
                store.events()::record));
        startService(admission, onos, quarantine);
        south.compiler = (intent, installed) -> compiler.compile(intent, installed, (any, old) -> List.of());
        south.installer = new GuardedInstaller(south::install, onos, store);
        south.ruleListener = listeners::ruleChanged;
        south.intentListener = listeners::intentChanged;
        masterListener = listeners::masterChanged;
        network.deviceListener = listeners::deviceChanged;
        network.linkListener = listeners::linkChanged;
        inventory.topologyChanged();
    }

    void changeMaster(DeviceId device) {
        masterListener.accept(new MastershipEvent(MastershipEvent.Type.MASTER_CHANGED, device, new MastershipInfo()));
    }

    private Restorer restorer(Admission admission, Evidence evidence) {
        SessionCheck sessions = new SessionCheck(network.devices, masters, Runnable::run);
        return new Restorer(
                store, inventory, admission, () -> true, evidence, new LossConfirmation(evidence, sessions::answers));
    }

    private void startService(Admission admission, OnosServices onos, Quarantine quarantine) {
        Evidence evidence = onos.evidence();
        Provisioner provisioner = new Provisioner(
                store,
                admission,
                transactions,
                () -> inventory.configuration().setupTimeout(),
                evidence::isInContact,
                new DriverRemarks(network.devices, DeviceId::toString));
        recovery = new RecoveryManager(
                store,
                format,
                inventory,
                new Importer(store, inventory, onos.reservations(), admission, provisioner, quarantine),
                quarantine,
                onos.reservations().locked());
        plans = new Plans(inventory, store, admission, provisioner, new AtomicLong()::incrementAndGet);
        ConnectionMover mover = new ConnectionMover(store, inventory, admission, provisioner);
        Changer changer = new Changer(store, inventory, mover);
        Reporter reporter = new Reporter(inventory, store, network.devices, evidence, cluster, List::of);
        reverter = new Reverter(store, inventory, changer, () -> true, network.clock);
        operations = new OperationsManager(inventory, store, changer, new Drainer(store, inventory, drains, mover));
        monitoring = new MonitoringManager(store, reporter);
        service = new FlexgridManager(
                inventory,
                store,
                provisioner,
                new PlanRelay(cluster, plans),
                new Defragmentation(store, inventory, mover),
                reporter,
                new AtomicLong()::incrementAndGet);
    }

    void configure(String name, String value) {
        settings.put(name, value);
        inventory.configure(
                Configuration.read(settings, inventory.configuration().valid()));
    }

    /** ONOS forgets its devices, intents and rules. None has connected yet. */
    void restart() {
        restart(() -> {});
    }

    void restart(Runnable meanwhile) {
        stop();
        meanwhile.run();
        network.forget();
        south.forget();
        start();
    }

    @Override
    public void close() {
        stop();
        loseJournal();
    }

    void loseJournal() {
        org.assertj.core.util.Files.delete(journal.toFile());
    }

    private void stop() {
        inventory.close();
        plans.close();
        store.storage().close();
    }

    void run(Duration time) throws InterruptedException {
        runUntil(time, () -> false);
    }

    /** Gives false where the time ran out first. */
    boolean runUntil(Duration time, BooleanSupplier done) throws InterruptedException {
        for (long steps = time.dividedBy(STEP); steps > 0 && !done.getAsBoolean(); steps--) {
            network.clock.advance(STEP);
            if (!storage.isCutOff) {
                store.storage().probe();
                store.storage().watch();
            }
            for (Task task : store.storage().isTrusted() ? tasks : List.<Task>of()) {
                task.run();
            }
        }
        return done.getAsBoolean();
    }

    /** Makes a call that waits for the network, as a user's thread does. The clock moves only while it waits. */
    <T> T call(Callable<T> request) throws Exception {
        java.util.concurrent.FutureTask<T> answer = new java.util.concurrent.FutureTask<>(request);
        Thread user = new Thread(answer);
        user.start();
        while (!answer.isDone()) {
            if (user.getState() == Thread.State.TIMED_WAITING
                    && Stream.of(user.getStackTrace())
                            .anyMatch(frame -> frame.getMethodName().equals("finishes"))) {
                run(STEP);
            }
            user.join(1);
        }
        try {
            return answer.get();
        } catch (ExecutionException e) {
            throw (Exception) e.getCause();
        }
    }

    /** Adds a demand, in JSON with single quotes, and gives it once it is up. */
    Connection add(String demand) throws Exception {
        return call(() -> DemandRequests.add(service, json(demand), USER))
                .connection()
                .connection();
    }

    /** A demand of 100 Gb/s, with more keys after a comma. */
    Connection add(String id, String source, String target, String more) throws Exception {
        return add("{'id': '%s', 'source': '%s', 'target': '%s', 'gbps': 100%s}".formatted(id, source, target, more));
    }

    static Element json(String text) {
        return JsonReader.read(Source.of("body", text.replace('\'', '"')));
    }

    /** Stores a connection of 100 Gb/s, and takes no step. */
    void store(String id, String source, String target) throws Exception {
        Request request = new Request(
                Demand.ofRate(id, source, target, 100),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty());
        store.create(new Connection(request, Owner.own(US, id), Optional.empty(), Instant.now())
                .placed(new Placer(inventory.current(), store.usage()).place(request)));
    }

    Connection get(String id) {
        return store.get(id).orElseThrow();
    }

    /** Each lightpath as its nodes and its first slot, such as "abc@0". */
    String place(String id) {
        return get(id).circuits().stream()
                .map(Circuit::lightpath)
                .map(path -> String.join("", path.route()) + "@" + path.firstSlot())
                .collect(joining(" "));
    }

    List<String> events(String id) {
        return get(id).history().entries().stream()
                .map(entry -> entry.event().name())
                .toList();
    }

    void assertNothingIsLeft() {
        assertThat(store.all()).isEmpty();
        assertThat(south.onDevices).isEmpty();
        assertThat(south.getIntents()).isEmpty();
        assertThat(resources.held).isEmpty();
    }
}
