package org.flexgrid.pce.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.flexgrid.pce.InputException;
import org.junit.jupiter.api.Test;

class PlanningTest {
    private static final Path NETWORK = Path.of("../examples/nsfnet/network.json");

    @Test
    void theExampleCompilesAndRuns() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "../examples/library/PlanNsfnet.java",
                        NETWORK.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("west: [Seattle, Palo Alto], 400G-QPSK, n = -272, m = 12", "huge is blocked (NO_SPECTRUM)");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void eachSettingReachesThePlan() {
        PlanResult plan = Planning.on(NETWORK)
                .demands(NETWORK.resolveSibling("demands.csv"))
                .profile("ofdm")
                .objective("spectrum")
                .solver("msf")
                .seed(7)
                .timeLimit(Duration.ofMinutes(1))
                .plan();
        assertThat(plan.lightpaths()).hasSize(40).anyMatch(lightpath -> lightpath.firstSlot() == 0);
        assertThat(plan.toJson().replace(" ", ""))
                .contains(
                        "\"solver\":\"msf\"",
                        "\"objective\":\"spectrum\"",
                        "\"seed\":7",
                        "\"guardSlots\":2",
                        "\"optimal\":" + plan.isOptimal());
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> Planning.on(NETWORK).demand("d", "Seatle", "Ithaca", 100))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean \"Seattle\"?");
    }
}
