package org.flexgrid.netconf.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.session.Login;
import org.flexgrid.netconf.session.Ssh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ManagedDeviceTest implements Controller {
    private static final Duration LONG = Duration.ofHours(1);

    private final BlockingQueue<String> problems = new LinkedBlockingQueue<>();
    private ManagedDevice device;

    @Test
    @Timeout(120)
    void anErrorWhileConnectingIsToldAndTheDeviceIsTriedAgain() throws Exception {
        AtomicReference<Error> fault = new AtomicReference<>(new NoClassDefFoundError("org/apache/sshd/Part"));
        Path password = (Path) Proxy.newProxyInstance(null, new Class<?>[] {Path.class}, (path, method, given) -> {
            throw fault.getAndSet(new ServiceConfigurationError("no parser"));
        });
        Settings settings = new Settings(Settings.WIDEST_BAND, LONG, LONG, BigDecimal.ZERO, BigDecimal.ZERO);
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
                Ssh ssh = new Ssh();
                ManagedDevice managed = new ManagedDevice(
                        "d",
                        new Login(
                                "127.0.0.1",
                                server.getLocalPort(),
                                "lab",
                                Login.Secret.PASSWORD,
                                password,
                                List.of(),
                                LONG),
                        settings,
                        ssh,
                        this)) {
            device = managed;
            device.start();

            assertThat(problems.take()).isEqualTo("java.lang.NoClassDefFoundError: org/apache/sshd/Part");
            assertThat(problems.take()).isEqualTo("java.util.ServiceConfigurationError: no parser");
        }
    }

    @Override
    public void changed() {
        problems.add(device.state().problem());
    }

    @Override
    public boolean isMaster() {
        return true;
    }

    @Override
    public Set<CrossConnect> wanted() {
        return Set.of();
    }

    @Override
    public Optional<Integer> modeOf(long port) {
        return Optional.empty();
    }
}
