package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.command.Main;
import org.flexgrid.pce.sandbox.soak.Soak;
import org.flexgrid.pce.sandbox.soak.Upheavals;
import org.junit.jupiter.api.Test;

class SandboxIT extends SystemTest {
    @Test
    void theDemoLightsEveryDemandAndCanBeRunAgain() throws Exception {
        Result demo = pce(Main.class, "demo", "--dir", DIR.toString());
        assertThat(demo.out())
                .contains(
                        "Solver ga",
                        "40 connections are UP. The emulator followed 80 beams",
                        "./pce shell flexgrid-connections");
        assertThat(demo.status()).isZero();
        assertThat(pce(Main.class, "demo", "--dir", DIR.toString()).out()).contains("provisioned already");
        assertLit(40);
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void everyListenerIsOnLoopback() throws Exception {
        Path process = Path.of("/proc", String.valueOf(SANDBOX.pid().orElseThrow()));
        Set<String> sockets = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            for (Path descriptor : descriptors.filter(Files::isSymbolicLink).toList()) {
                sockets.add(Files.readSymbolicLink(descriptor).toString());
            }
        }
        List<String> addresses = new ArrayList<>();
        for (Path table : Stream.of("tcp", "tcp6", "udp", "udp6")
                .map(process.resolve("net")::resolve)
                .filter(Files::exists)
                .toList()) {
            // The columns are local address, state (0A listens, 07 is an open UDP socket) and inode.
            Files.readAllLines(table).stream()
                    .skip(1)
                    .map(line -> line.strip().split("\\s+"))
                    .filter(row -> row[3].matches("0A|07") && sockets.contains("socket:[" + row[9] + "]"))
                    .forEach(row -> addresses.add(row[1]));
        }
        assertThat(addresses).hasSizeGreaterThanOrEqualTo(3).allMatch(address -> address.contains("0100007F:"));
    }

    @Test
    void aTakenPortIsNamed() throws Exception {
        String port = String.valueOf(SANDBOX.ports().http());
        Result result = pce(
                Main.class, "sandbox", "start", "--dir", DIR.resolve("second").toString(), "--http-port", port);
        assertThat(result.err()).startsWith("Port " + port + " on 127.0.0.1 is taken.");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aBundleThatCannotResolveIsReported() throws Exception {
        Path oar = DIR.resolve("broken.oar");
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(oar, Map.of("create", "true"))) {
            Path repository = Files.createDirectories(zip.getPath("m2/test/broken/1"));
            Files.writeString(
                    zip.getPath("app.xml"),
                    "<app name='test.broken' version='1.0' origin='test' features='broken' featuresRepo='mvn:test/broken/1/xml/features'><description>x</description></app>");
            Files.writeString(
                    repository.resolve("broken-1-features.xml"),
                    "<features xmlns='http://karaf.apache.org/xmlns/features/v1.2.0' name='broken'><feature name='broken' version='1'><bundle>mvn:test/broken/1</bundle></feature></features>");
            String headers =
                    "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: broken\nImport-Package: no.such.code\n";
            new JarOutputStream(
                            Files.newOutputStream(repository.resolve("broken-1.jar")),
                            new Manifest(new ByteArrayInputStream(headers.getBytes(UTF_8))))
                    .close();
        }
        assertThatThrownBy(() -> SANDBOX.install("test.broken", oar, "/broken"))
                .hasMessageContaining("test.broken did not start", "no.such.code", "karaf.log");
        rest.delete(Rest.ONOS + "/applications/test.broken").ok();
    }

    @Test
    @ExtraRestart
    void aKilledControllerComesBackFromASnapshotWithItsConnectionsAndSettings() throws Exception {
        Ballast.addUntilASnapshot(SANDBOX, DIR);
        post(CONFIGURATION, "{'profile': 'deeprmsa'}").ok();
        try {
            assertAKillKeepsConnectionsAndProfile();
        } finally {
            post(CONFIGURATION, "{'profile': 'coherent'}").ok();
        }
        shell("flexgrid-remove --all");
        assertThat(reservations()).isEmpty();
    }

    private void assertAKillKeepsConnectionsAndProfile() throws Exception {
        await().until(() -> network().path("profile").path("slots").asInt() == 100);
        add("a", "Seattle", "Houston", 100).ok();
        rest.post(Rest.PROBE + "/intents/b?from=" + port("Seattle", 120) + "&to=" + port("Houston", 120), "")
                .ok();
        awaitState("b", "UP");
        JsonNode before = connections();
        ProcessHandle controller = ProcessHandle.of(SANDBOX.pid().orElseThrow()).orElseThrow();
        controller.destroyForcibly();
        controller.onExit().get();
        SANDBOX.start(SANDBOX.ports(), Scenario.UNCHANGED);
        SANDBOX.installProbe();

        await().untilAsserted(() -> assertLit(2));
        assertThat(connections().findValues("lightpaths")).isEqualTo(before.findValues("lightpaths"));
        // The kill may leave a transaction open, which raises an alarm of its own.
        assertThat(rest.get(Rest.PCE + "/storage").ok().path("alarms"))
                .allMatch(alarm -> alarm.asText().contains("has finished it"));
        rest.delete(Rest.PCE + "/storage/alarms").ok();
        assertThat(connections().findValues("id")).isEqualTo(before.findValues("id"));
        assertThat(add("c", "Seattle", "Houston", 100).ok().findPath("mode").asText())
                .isEqualTo("BPSK");
        assertLit(3);
    }

    @Test
    void reinstallingTheArchiveKeepsConnectionsWhereTheyAre() throws Exception {
        add("a", "Seattle", "Houston", 100).ok();
        add("b", "Seattle", "Houston", "'gbps': 100, 'protection': '1+1'").ok();
        List<JsonNode> before = connections().findValues("lightpaths");

        SANDBOX.upgrade();
        usePolicy("ksp-ff");

        await().untilAsserted(() -> assertLit(2));
        assertThat(connections().findValues("lightpaths")).isEqualTo(before);
        add("c", "Seattle", "Houston", 100).ok();
        assertLit(3);
    }

    @Test
    void aRecordThatIsDeletedBehindOurBackIsPutBackAndSaid() throws Exception {
        JsonNode added = add("a", "Seattle", "Houston", 100).ok();
        int interruptions = rest.interruptions();
        rest.delete(Rest.PROBE + "/records/a").ok();
        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(network().path("warnings").toString())
                        .contains("ONOS's storage has lost data", "put back 1 connection"));
        assertThat(connection("a")).isEqualTo(added);
        assertThat(rest.interruptions()).isEqualTo(interruptions);
        assertThat(shell("flexgrid-storage").out()).contains("Alarm: ");
        assertThat(shell("flexgrid-storage --clear").out()).doesNotContain("Alarm: ");
    }

    @Test
    void aShortSoakWithKillsLosesNothing() throws Exception {
        try {
            assertThat(new Soak(SANDBOX, 1, new PrintWriter(System.err, true, UTF_8))
                            .run(120, new Upheavals(1, 0, 1, 0)))
                    .contains("kills=1", "upgrades=1", "cuts=", "unreachable=", "plans=");
        } finally {
            post(CONFIGURATION, "{'holdOffSeconds': '1'}").ok();
        }
    }
}
