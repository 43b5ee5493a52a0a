package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.report.ExplanationReport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a cut does to a connection's transceivers. From a to c, only the route over b is in reach of 200 Gb/s on one carrier. */
class CarriersTest extends ControllerTest {
    @BeforeEach
    void configure() {
        controller.configure("profile", """
                {"lowestTHz": 191.325, "slots": 32, "modes": [
                  {"name": "near", "gbps": 200, "slots": 4, "reachKm": 300}, {"name": "far", "gbps": 100, "slots": 4}]}""");
    }

    private Connection addAndCut(int gbps, String more) throws Exception {
        controller.add("{'id': 'x', 'source': 'a', 'target': 'c', 'gbps': %d%s}".formatted(gbps, more));
        network.setLink("a", false);
        controller.run(SOON);
        return controller.get("x");
    }

    private static String messages(Connection connection) {
        return String.join(" ", ConnectionFormat.write(connection.history()).findValuesAsText("message"));
    }

    @Test
    void aRestorationThatNeedsMoreCarriersSaysSo() throws Exception {
        Connection restored = addAndCut(200, "");

        assertThat(restored.state()).isEqualTo(State.UP);
        assertThat(restored.circuits().get(0).lightpath().carriers()).hasValue(2);
        assertThat(messages(restored)).contains("It now has 2 carriers in place of 1");
    }

    @Test
    void aRestorationOnAsManyCarriersDoesNotSpeakOfThem() throws Exception {
        Connection restored = addAndCut(100, "");

        assertThat(controller.place("x")).isEqualTo("adc@0");
        assertThat(messages(restored)).doesNotContain("carriers");
    }

    @Test
    void maxCarriersHoldsInARestorationAndIsStoredSoThatTheFirstReleaseCannotDropIt() throws Exception {
        Connection down = addAndCut(200, ", 'maxCarriers': 1");

        assertThat(controller.place("x")).isEqualTo("abc@0");
        assertThat(controller
                        .service
                        .connection("x")
                        .notRestored()
                        .orElseThrow()
                        .message())
                .contains("maxCarriers");
        assertThat(ConnectionFormat.write(down))
                .startsWith("{\"formatVersion\":2")
                .contains("\"maxCarriers\":1");
    }

    @Test
    void theExplanationIsOfTheRouteThatItNowHas() throws Exception {
        addAndCut(200, "");

        assertThat(controller.service.explain("x").routes().get(0).verdicts())
                .map(verdict -> verdict.mode().name() + " " + verdict.works() + " " + verdict.isChosen())
                .containsExactly("near false false", "far true true");
    }

    @Test
    void aCutRouteHasNoExplanation() throws Exception {
        addAndCut(200, ", 'pinned': true");

        ExplanationReport report = controller.service.explain("x");
        assertThat(report.routes()).isEmpty();
        assertThat(report.remarks()).singleElement().asString().contains("is down");
    }
}
