package org.flexgrid.pce.sandbox.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamLedgerTest {
    private final BeamLedger ledger = new BeamLedger();

    private void check(String link, boolean delivered, int interruptions) throws Exception {
        ObjectMapper mapper = new ObjectMapper();
        ledger.check(mapper.readTree("""
                    [{"id": "a", "lightpaths": [{"state": "UP", "direction": "one-way", "ingress": "x/1", "links": ["%s"]}]}]""".formatted(link)), List.of("a"), mapper.readTree("""
                    [{"transmitter": "x/1", "delivered": %s, "interruptions": %d}]""".formatted(
                        delivered, interruptions)));
    }

    @ParameterizedTest
    @CsvSource({"true, 6", "false, 5"})
    void aBeamThatNoCutTouchedMustStayAsItWas(boolean delivered, int interruptions) throws Exception {
        check("A-B", true, 5);
        ledger.cut("C-D");
        assertThatThrownBy(() -> check("A-B", delivered, interruptions))
                .hasMessageContaining("no fault had touched it");
    }

    @Test
    void aRestoredBeamIsExcusedOnlyUntilItIsCalm() throws Exception {
        check("A-B", true, 0);
        ledger.cut("A-B");
        for (int round = 0; round < 5; round++) {
            check("A-C", true, 1);
        }
        assertThat(ledger.compared()).isOne();
        assertThatThrownBy(() -> check("A-C", true, 2)).hasMessageContaining("no fault had touched it");
    }
}
