package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.app.TestController;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.OchSignalCriterion;
import org.onosproject.net.flow.instructions.L0ModificationInstruction;

/** The forms are those that the drivers' own classes were seen to read rightly. */
class RulesTest {
    private static final String RECORD = """
        {"formatVersion": 2, "created": "2026-01-01T00:00:00Z", "state": "UP", "removal": "NONE",
         "request": {"demand": {"id": "k", "source": "a", "target": "c", "slots": 4, "direction": "one-way"} %s},
         "owner": {"application": "x", "keyApplication": "x", "key": "k", "numericKey": false, "priority": 7, "signalType": "ODU4"},
         "circuits": [{"demand": "k", "route": ["a", "b", "c"], "direction": "one-way", "firstSlot": 144, "slots": 4, "n": 8, "m": 4,
           "ingress": "t:a/101", "egress": "t:c/101", "hops": [{"from": "t:a/1", "to": "t:b/2"}, {"from": "t:b/1", "to": "t:c/2"}],
           "dialects": [{"device": "t:a", "dialect": "%2$s"}, {"device": "t:c", "dialect": "%2$s"}]}]}""";

    /** The rules that add, pass and drop, each as what it matches and what it sets. The one that passes is always flexgrid. */
    @ParameterizedTest
    @CsvSource({
        "FLEXGRID,      false, - FLEX:8,   FLEX:8 FLEX:8, FLEX:8 -",
        "FLEXGRID,      true,  - DWDM:1,   DWDM:1 DWDM:1, DWDM:1 -",
        "LUMENTUM,      false, DWDM:1 -,   FLEX:8 FLEX:8, DWDM:1 -",
        "OPLINK,        false, DWDM:1 -,   FLEX:8 FLEX:8, DWDM:1 -",
        "CROSS_CONNECT, false, DWDM:1 -,   FLEX:8 FLEX:8, DWDM:1 -",
        "OPENROADM,     false, DWDM:1 DWDM:1, FLEX:8 FLEX:8, DWDM:1 DWDM:1"
    })
    void eachDeviceGetsItsOwnFormAlsoFromAStoredRecord(
            Dialect dialect, boolean cameAsDwdm, String add, String pass, String drop) {
        ConnectionFormat format = new ConnectionFormat(name -> TestController.US);
        Connection read = format.read(RECORD.formatted(cameAsDwdm ? ", \"spacing\": \"CHL_50GHZ\"" : "", dialect));
        Connection connection = format.read(ConnectionFormat.write(read));

        List<FlowRule> rules = Rules.of(connection, connection.circuits(), TestController.US);

        assertThat(rules).map(RulesTest::describe).containsExactly(add, pass, drop);
        assertThat(rules)
                .map(CrossConnect::of)
                .containsExactlyElementsOf(OnosState.rulesOf(connection.circuits(), List.of()));
        assertThat(ConnectionFormat.write(connection)).startsWith("{\"formatVersion\":2");
    }

    private static String describe(FlowRule rule) {
        return Stream.of(
                        Optional.ofNullable((OchSignalCriterion) rule.selector().getCriterion(Criterion.Type.OCH_SIGID))
                                .map(OchSignalCriterion::lambda),
                        rule.treatment().immediate().stream()
                                .filter(L0ModificationInstruction.ModOchSignalInstruction.class::isInstance)
                                .map(set -> ((L0ModificationInstruction.ModOchSignalInstruction) set).lambda())
                                .findFirst())
                .map(signal -> signal.map(given -> given.gridType() + ":" + given.spacingMultiplier())
                        .orElse("-"))
                .collect(joining(" "));
    }
}
