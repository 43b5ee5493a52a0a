package org.flexgrid.netconf.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.session.Login;
import org.flexgrid.netconf.session.Ssh;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManagedDeviceTest implements Controller {
    private static final Duration LONG = Duration.ofHours(1);

    private final BlockingQueue<String> problems = new LinkedBlockingQueue<>();
    private final Ssh ssh = new Ssh();
    private ServerSocket server;
    private ManagedDevice device;

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    }

    private void start(Path password) {
        Login login =
                new Login("127.0.0.1", server.getLocalPort(), "lab", Login.Secret.PASSWORD, password, List.of(), LONG);
        Settings settings = new Settings(Settings.WIDEST_BAND, LONG, LONG, BigDecimal.ZERO, BigDecimal.ZERO);
        device = new ManagedDevice("d", login, settings, ssh, this);
        device.start();
    }

    @AfterEach
    void stop() throws IOException {
        device.close();
        ssh.close();
        server.close();
    }

    @Test
    void anErrorWhileConnectingIsToldAndTheDeviceIsTriedAgain() throws Exception {
        AtomicReference<Error> fault = new AtomicReference<>(new NoClassDefFoundError("org/apache/sshd/Part"));
        Path password = (Path) Proxy.newProxyInstance(null, new Class<?>[] {Path.class}, (path, method, given) -> {
            throw fault.getAndSet(new ServiceConfigurationError("no parser"));
        });
        start(password);

        assertThat(problems.take()).isEqualTo("java.lang.NoClassDefFoundError: org/apache/sshd/Part");
        assertThat(problems.take()).isEqualTo("java.util.ServiceConfigurationError: no parser");
    }

    @Test
    void closingInterruptsNoWorkThatIsUnderWay() throws Exception {
        CompletableFuture<Void> isReading = new CompletableFuture<>();
        CompletableFuture<Void> isClosed = new CompletableFuture<>();
        CompletableFuture<Boolean> wasInterrupted = new CompletableFuture<>();
        start((Path) Proxy.newProxyInstance(null, new Class<?>[] {Path.class}, (path, method, given) -> {
            isReading.complete(null);
            isClosed.join();
            wasInterrupted.complete(Thread.currentThread().isInterrupted());
            throw new IllegalStateException("no file");
        }));
        isReading.get();

        device.close();
        isClosed.complete(null);

        assertThat(wasInterrupted.get()).isFalse();
    }

    @Test
    void closingEndsALoginThatIsNotAnswered(@TempDir Path dir) throws Exception {
        start(Files.writeString(dir.resolve("password"), "secret"));
        try (Socket silent = server.accept()) {
            assertThat(silent.getInputStream().readNBytes(4)).asString().isEqualTo("SSH-");
            CompletableFuture<Channels> read = device.read();

            device.close();

            silent.getInputStream().readAllBytes();
            assertThatThrownBy(read::get).hasRootCauseMessage("The session has been closed.");
            assertThat(problems).isEmpty();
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
