package org.flexgrid.pce.app.reconcile;

import static org.flexgrid.pce.app.topology.FakeNetwork.fake;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.intent.FlexgridCompiler;
import org.flexgrid.pce.app.intent.ForeignIntents;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.StockIntents;
import org.flexgrid.pce.app.inventory.ForeignRules;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.PortState;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.placement.Placer;
import org.flexgrid.pce.app.provision.Admission;
import org.flexgrid.pce.app.provision.Restorer;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.app.topology.TopologyReader;
import org.flexgrid.pce.demand.Demand;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.core.DefaultApplicationId;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.driver.DriverService;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.Key;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.ConsistentMapBuilder;
import org.onosproject.store.service.MapEventListener;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;

/** The state machine on a fake ONOS, driven step by step on a clock that only {@link #run} moves. */
public final class TestController implements AutoCloseable {
    public static final ApplicationId US = new DefaultApplicationId(1, Owner.APPLICATION);
    private static final Duration STEP = Duration.ofMillis(100);

    final FakeNetwork network = new FakeNetwork();
    final FakeSouthbound south = new FakeSouthbound(network);
    final ConnectionStore store;
    Inventory inventory;
    /** Another application holds every slice. */
    boolean reservationsRefused;

    private final Map<Object, Versioned<String>> records = new HashMap<>();
    private long version;
    private Reconciler reconciler;
    private Restorer restorer;
    private ReadBack readBack;
    private ReturnedRules returnedRules;

    static {
        Intent.bindIdGenerator(new AtomicLong()::incrementAndGet);
    }

    @SuppressWarnings("unchecked")
    TestController() {

        ConsistentMap<String, String> map = fake(ConsistentMap.class, this);
        StorageService storage = mock(
                StorageService.class,
                call -> mock(
                        ConsistentMapBuilder.class,
                        built -> built.getMethod().getName().equals("build") ? map : built.getMock()));
        store = new ConnectionStore(storage, new ConnectionFormat(name -> US));
        network.connectAll();
        start();
    }

    private void start() {
        Reservations reservations =
                mock(Reservations.class, withSettings().stubOnly().defaultAnswer(call -> switch (call.getMethod()
                        .getName()) {
                    case "inBackground" ->
                        CompletableFuture.completedFuture(
                                call.<Supplier<Boolean>>getArgument(0).get());
                    case "read" -> new PortState(Set.of(), Set.of(), false);
                    case "holds", "reserve", "extend" -> !reservationsRefused;
                    default -> call.getMethod().getReturnType() == boolean.class ? true : null;
                }));
        Cluster cluster = mock(Cluster.class);
        CoreService core = mock(CoreService.class, call -> new DefaultApplicationId(2, "org.onosproject.net.intent"));
        inventory = new Inventory(
                new TopologyReader(network.devices, network.links, network.configs, mock(DriverService.class)),
                reservations,
                store::consumers,
                new ForeignRules(south.rules, store::claims),
                Configuration.read(Map.of("policy", "ksp-ff"), Map.of()));
        Evidence evidence = new Evidence(network.devices, network.links, network.configs, network.clock);
        OnosServices onos = new OnosServices(
                south.intents, south.rules, network.devices, evidence, reservations, core, network.clock);
        Admission admission = new Admission(store, inventory, cluster, US);
        ForeignIntents foreignIntents = new ForeignIntents(store, inventory, core);
        FlexgridCompiler compiler = new FlexgridCompiler(
                onos,
                store,
                admission,
                foreignIntents,
                new StockIntents(onos, store, inventory, foreignIntents),
                inventory);
        readBack = new ReadBack(onos, store, south.providers, Runnable::run);
        reconciler = new Reconciler(onos, store, inventory, readBack, () -> {});
        returnedRules = new ReturnedRules(onos, store);
        restorer = new Restorer(store, inventory, admission, () -> true, evidence, network.clock);
        south.compiler = (intent, installed) -> compiler.compile(intent, installed, (any, old) -> List.of());
        south.ruleListener = readBack::ruleSent;
        network.deviceListener = event -> changed(() -> evidence.deviceChanged(event));
        network.linkListener = event -> changed(() -> evidence.linkChanged(event));
        inventory.topologyChanged();
    }

    private void changed(Runnable tellEvidence) {
        tellEvidence.run();
        inventory.topologyChanged();
        reconciler.networkChanged();
    }

    /** ONOS forgets its devices, intents and rules. None has connected yet. */
    void restart() {
        close();
        network.forget();
        south.forget();
        start();
    }

    @Override
    public void close() {
        inventory.close();
    }

    void run(Duration time) throws InterruptedException {
        runUntil(time, () -> false);
    }

    /** Gives false where the time ran out first. */
    boolean runUntil(Duration time, BooleanSupplier done) throws InterruptedException {
        for (long steps = time.dividedBy(STEP); steps > 0 && !done.getAsBoolean(); steps--) {
            network.clock.advance(STEP);
            inventory.current();
            restorer.watch();
            reconciler.pass();
            south.processIntents();
            readBack.start();
            returnedRules.sweep();
        }
        return done.getAsBoolean();
    }

    /** Stores a connection of 100 Gb/s, and takes no step. */
    void add(String id, String source, String target) throws Exception {
        Request request = new Request(
                Demand.ofRate(id, source, target, 100),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty());
        Owner owner = new Owner(US, US, Key.of(id, US), Intent.DEFAULT_INTENT_PRIORITY, OduSignalType.ODU4);
        store.create(new Connection(request, owner, Optional.empty(), Instant.now())
                .placed(new Placer(inventory.current(), store.claims()).place(request)));
    }

    public void addListener(MapEventListener<String, String> listener, Executor executor) {
        // The store hears of its own writes without events.
    }

    public Set<Map.Entry<Object, Versioned<String>>> entrySet() {
        return records.entrySet();
    }

    public Versioned<String> get(Object id) {
        return records.get(id);
    }

    public Versioned<String> putIfAbsent(Object id, Object text) {
        return records.putIfAbsent(id, new Versioned<>((String) text, ++version));
    }

    public boolean replace(Object id, long known, Object text) {
        return remove(id, known) && putIfAbsent(id, text) == null;
    }

    public boolean remove(Object id, long known) {
        return records.get(id).version() == known && records.remove(id) != null;
    }
}
