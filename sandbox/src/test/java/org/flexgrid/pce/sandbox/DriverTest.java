package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flexgrid.netconf.device.Controller;
import org.flexgrid.netconf.device.ManagedDevice;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.session.Login;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.sandbox.devices.DeviceKind;
import org.flexgrid.pce.sandbox.devices.Devices;
import org.flexgrid.pce.sandbox.devices.Models;
import org.flexgrid.pce.sandbox.devices.Server;
import org.flexgrid.pce.sandbox.devices.Servers;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A test of the NETCONF application's sessions and edits on real servers. It plays ONOS's part itself. */
abstract class DriverTest implements Controller {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    /** 75 GHz at 193.14375 THz, which no fixed grid has. */
    static final Channel CHANNEL = Channel.of(7, 6);

    @TempDir
    Path dir;

    final Set<CrossConnect> wanted = ConcurrentHashMap.newKeySet();
    Duration settlingTime = Duration.ZERO;

    /** It runs after the device was last read, and before it is edited. */
    volatile Runnable beforeEdit = () -> {};

    private final List<ManagedDevice> managed = new ArrayList<>();

    static Path data(String part) {
        String folder = System.getProperty("pce.data", "");
        assumeTrue(!folder.isEmpty(), "It needs -Dpce.data=FOLDER, with " + part + " in it.");
        return Path.of(folder, part);
    }

    static Models models(DeviceKind kind) throws Exception {
        return Models.of(
                kind,
                kind == DeviceKind.OPENCONFIG ? Optional.of(data("yang/openconfig")) : Optional.empty(),
                new PrintWriter(System.err, true, UTF_8));
    }

    /** A and B, with two add/drop ports each, and a span of 14 dB between them. */
    Devices start(DeviceKind kind) throws Exception {
        String json = """
                {"nodes": [{"id": "A", "addDropPorts": 2}, {"id": "B", "addDropPorts": 2}],
                 "links": [{"source": "A", "target": "B", "distance": 60, "spans": [{"km": 60, "lossDb": 14}]}]}
                """;
        return Devices.start(
                dir, models(kind), NetworkFile.read(Source.of("n.json", json)).network(), Profiles.COHERENT);
    }

    ManagedDevice begin(Login login) {
        Settings settings = new Settings(
                Channel.of(100, 384), settlingTime, Duration.ofSeconds(1), new BigDecimal(10), new BigDecimal("-1.5"));
        ManagedDevice device = new ManagedDevice("test", login, settings, EditLog.SSH, this);
        managed.add(device);
        device.start();
        return device;
    }

    ManagedDevice connect(Server server) throws Exception {
        return connected(begin(EditLog.login(server, Login.Secret.PASSWORD, PATIENCE)));
    }

    static ManagedDevice connected(ManagedDevice device) {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(device.state().problem()).isEmpty());
        return device;
    }

    boolean make(ManagedDevice device, CrossConnect... all) throws Exception {
        wanted.addAll(List.of(all));
        return device.make(List.of(all)).get();
    }

    void remove(ManagedDevice device, CrossConnect... all) throws Exception {
        List.of(all).forEach(wanted::remove);
        assertThat(device.remove(List.of(all)).get())
                .withFailMessage(() -> lastRefusal(device))
                .isTrue();
    }

    static String lastRefusal(ManagedDevice device) {
        return device.state()
                .refusals()
                .get(device.state().refusals().size() - 1)
                .message();
    }

    @AfterEach
    void stop() throws Exception {
        managed.forEach(ManagedDevice::close);
        for (Servers servers : Servers.find(dir).stream().toList()) {
            servers.stop();
        }
    }

    @Override
    public boolean isMaster() {
        return true;
    }

    @Override
    public Set<CrossConnect> wanted() {
        beforeEdit.run();
        return wanted;
    }

    @Override
    public Optional<Integer> modeOf(long port) {
        return Optional.of(2);
    }

    @Override
    public void changed() {}
}
