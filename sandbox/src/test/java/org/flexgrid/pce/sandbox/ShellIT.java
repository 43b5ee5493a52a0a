package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.session.ClientSession;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.command.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellIT extends SystemTest {
    @Test
    void anOperatorAddsListsAndRemoves() throws Exception {
        assertThat(shell("flexgrid-path 'Ann Arbor' Ithaca 100").out())
                .containsPattern("100G-QPSK +1 +C +0-3 +-280 +4 +191.35000 +50.0 +\\d+ +[\\d.]+ +Ann Arbor = Ithaca");
        assertThat(pce(
                                Main.class,
                                "shell",
                                "--dir",
                                DIR.toString(),
                                "flexgrid-add",
                                "--id",
                                "it's $x",
                                "Ann Arbor",
                                "Ithaca",
                                "100")
                        .out())
                .containsPattern("it's \\$x +UP");
        assertLit(1);
        assertThat(shell("flexgrid-connections -j").out()).contains("\"state\":\"UP\"");
        assertThat(shell("flexgrid-network").out()).contains("14 ROADMs, 21 links, 384 slots from 191.325 THz.");
        assertThat(shell("flexgrid-spectrum").out()).containsPattern("Ann Arbor-Ithaca +1% +380");
        assertThat(shell("flexgrid-spectrum 'Ann Arbor-Ithaca'").out()).containsPattern("Ithaca +Ann Arbor +0-3 +it's");
        assertThat(shell(OnosShell.commandLine(List.of("flexgrid-remove", "it's $x")))
                        .out())
                .contains("Removed 1 connection.");
        assertDark();
    }

    @Test
    void aFileIsPlannedAndApplied() throws Exception {
        String planned = shell(OnosShell.commandLine(List.of(
                        "flexgrid-plan",
                        "--solver",
                        "msf",
                        Checkout.file("examples/nsfnet/demands.csv").toString())))
                .out();
        assertThat(planned).contains("Served 40 of 40", "Solver msf");
        assertDark();
        assertThat(shell(planned.substring(planned.indexOf("flexgrid-apply")).strip())
                        .out())
                .contains("Provisioned 40 connections.");
        assertLit(40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flexgrid-add Seatle Houston 100    | 2 | Did you mean "Seattle"?
            flexgrid-add Seattle Houston -1    | 2 | it must be above 0
            flexgrid-add Seattle Houston 9000  | 1 | NO_SPECTRUM
            flexgrid-add Seattle               | 2 | target is required
            flexgrid-remove nothing            | 2 | There is no connection "nothing"
            flexgrid-plan missing.csv          | 2 | there is no such file
            flexgrid-add --protection 2+1 Seattle Houston 100 | 2 | 1+1
            """)
    void aFailureHasAStatusAndACause(String line, int status, String cause) throws IOException {
        Result result = shell(line);
        assertThat(result.err()).contains(cause).doesNotContain("\tat ");
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void tabCompletesCommandsAndNodes() throws Exception {
        assertThat(shell("flexgrid-add --help").out()).contains("The rate in Gb/s", "--one-way");
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (SshClient client = SshClient.setUpDefaultClient()) {
            client.start();
            try (ClientSession session = client.connect(
                            Rest.USER, Ports.LOOPBACK, SANDBOX.ports().ssh())
                    .verify()
                    .getSession()) {
                session.addPasswordIdentity(Rest.PASSWORD);
                session.auth().verify();
                ChannelShell terminal = session.createShellChannel();
                terminal.setPtyType("xterm");
                terminal.setOut(screen);
                terminal.open().verify();
                await().until(() -> screen.toString(UTF_8).contains("@root"));
                terminal.getInvertedIn().write("flexgrid-pat\tPal\tHou\t100\r".getBytes(UTF_8));
                terminal.getInvertedIn().flush();
                await().untilAsserted(
                                () -> assertThat(screen.toString(UTF_8)).contains("Palo Alto = San Diego = Houston"));
            }
        }
    }
}
