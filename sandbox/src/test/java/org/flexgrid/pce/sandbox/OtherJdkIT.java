package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.assembly.Folders;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.command.Main;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The commands and the controller on another JDK than the one that runs the tests. */
@OwnSandbox
class OtherJdkIT {
    private static final Path DIR = Checkout.file("sandbox/target/other-jdk-test");
    private final Sandbox sandbox = new Sandbox(DIR, new PrintWriter(System.err, true, UTF_8));

    @AfterEach
    void stop() throws Exception {
        sandbox.stop();
    }

    @Test
    void theNewestOtherJdkLightsAConnection() throws Exception {
        Optional<Jdk> other = Jdk.installed().stream()
                .filter(jdk -> jdk.runsOnos() && jdk.version() != Jdk.current().version())
                .findFirst();
        assumeTrue(other.isPresent(), "No second JDK that runs ONOS is installed, such as 21 or 25 in /usr/lib/jvm.");
        Jdk jdk = other.orElseThrow();
        sandbox.stop();
        Folders.delete(DIR);
        Ports ports = Ports.anyFree();

        pce(jdk, "sandbox", "start", "--dir=" + DIR, "--http-port=" + ports.http(), "--ssh-port=" + ports.ssh());
        pce(jdk, "shell", "--dir=" + DIR, "flexgrid-add", "Seattle", "Houston", "100");

        assertThat(sandbox.anyController().process().orElseThrow().info().command())
                .contains(Path.of(jdk.java()).toRealPath().toString());
        Rest guest = Rest.anonymous(ports.http()).as("guest", "guest");
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            assertThat(guest.connections().findValuesAsText("state")).contains("UP");
            assertThat(guest.beams()).hasSize(2);
            assertThat(Witness.disagreements(guest.connections(), guest.beams()))
                    .isEmpty();
        });
        assertThat(guest.post(Rest.PCE + "/connections", "{}").status()).isEqualTo(403);
        assertThat(sandbox.log()).content(UTF_8).doesNotContain("UnsupportedOperationException");
    }

    private static void pce(Jdk jdk, String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                jdk.java(),
                "-Dpce.root=" + Checkout.file(""),
                "-cp",
                Checkout.file("sandbox/target/flexgrid-sandbox.jar")
                        + File.pathSeparator
                        + Checkout.file("sandbox/target/lib/*"),
                Main.class.getName()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s", output).isZero();
    }
}
