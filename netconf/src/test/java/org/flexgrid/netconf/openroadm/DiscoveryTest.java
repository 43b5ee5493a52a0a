package org.flexgrid.netconf.openroadm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.math.BigDecimal;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.Grid;
import org.flexgrid.netconf.model.OpticalPort;
import org.flexgrid.netconf.xml.XmlReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscoveryTest {
    private static final String ONE_WAY_ROADM = """
            <circuit-packs><circuit-pack-name>amp</circuit-pack-name>
              <ports><port-name>in</port-name><port-direction>rx</port-direction></ports>
              <ports><port-name>out</port-name><port-direction>tx</port-direction></ports>
            </circuit-packs>
            <circuit-packs><circuit-pack-name>plug</circuit-pack-name>
              <parent-circuit-pack><circuit-pack-name>amp</circuit-pack-name></parent-circuit-pack></circuit-packs>
            <circuit-packs><circuit-pack-name>loop</circuit-pack-name>
              <parent-circuit-pack><circuit-pack-name>loop</circuit-pack-name></parent-circuit-pack></circuit-packs>
            <circuit-packs><circuit-pack-name>mux</circuit-pack-name>
              <ports><port-name>drop</port-name><port-qual>roadm-external</port-qual><port-direction>tx</port-direction></ports>
              <ports><port-name>add</port-name><port-qual>roadm-external</port-qual><port-direction>rx</port-direction>
                <logical-connection-point>SRG2-PP7-RX</logical-connection-point>
                <partner-port><circuit-pack-name>mux</circuit-pack-name><port-name>drop</port-name></partner-port></ports>
              <ports><port-name>lone</port-name><port-qual>roadm-external</port-qual><port-direction>rx</port-direction></ports>
              <ports><port-name>plain</port-name><port-qual>roadm-external</port-qual>
                <operational-state>outOfService</operational-state></ports>
              <ports><port-name>inner</port-name><port-qual>roadm-internal</port-qual></ports>
            </circuit-packs>
            <interface><name>osc</name><supporting-circuit-pack-name>plug</supporting-circuit-pack-name></interface>
            <interface><name>lan</name><supporting-circuit-pack-name>loop</supporting-circuit-pack-name></interface>
            <protocols><lldp><nbr-list>
              <if-name><ifName>osc</ifName><remoteSysName>B</remoteSysName><remotePortId>osc-9</remotePortId></if-name>
              <if-name><ifName>lan</ifName><remoteSysName>switch</remoteSysName></if-name>
            </nbr-list></lldp></protocols>
            <degree><degree-number>3</degree-number><mc-capability-profile-name>flex</mc-capability-profile-name>
              <circuit-packs><circuit-pack-name>amp</circuit-pack-name></circuit-packs>
              <connection-ports><circuit-pack-name>amp</circuit-pack-name><port-name>out</port-name></connection-ports>
              <connection-ports><circuit-pack-name>amp</circuit-pack-name><port-name>in</port-name></connection-ports>
            </degree>
            <shared-risk-group><srg-number>2</srg-number>
              <circuit-packs><circuit-pack-name>mux</circuit-pack-name></circuit-packs></shared-risk-group>
            <mc-capability-profile><profile-name>flex</profile-name><min-edge-freq>192</min-edge-freq>
              <center-freq-granularity>6.25</center-freq-granularity><slot-width-granularity>12.5</slot-width-granularity>
              <min-slots>3</min-slots><max-slots>16</max-slots></mc-capability-profile>
            """;

    private static Discovery discover(String xml) throws IOException {
        return new Discovery(
                new XmlReader().read(("<d>" + xml + "</d>").getBytes(UTF_8)), Release.V7_1, Channel.of(100, 384));
    }

    @Test
    void aPairOfOneWayPortsIsOnePort() throws IOException {
        Discovery found = discover(ONE_WAY_ROADM);

        assertThat(found.equipment.ports())
                .map(port -> port.name() + " " + port.role() + " " + port.group() + " " + port.isUp())
                .containsExactly(
                        "DEG3 LINE  true", "SRG2-PP7 ADD_DROP SRG2 true", "SRG2-mux/plain ADD_DROP SRG2 false");
        assertThat(found.input(3).orElseThrow().port).isEqualTo("in");
        assertThat(found.output(3).orElseThrow().port).isEqualTo("out");
        assertThat(found.output(2007).orElseThrow().port).isEqualTo("drop");
        assertThat(found.equipment.port(3).orElseThrow().note()).startsWith("configured, power not set");
    }

    @Test
    void aPortKeepsItsNumberWhenAnotherIsAdded() throws IOException {
        String more = ONE_WAY_ROADM.replace(
                "<ports><port-name>drop",
                "<ports><port-name>a</port-name><port-qual>roadm-external</port-qual></ports><ports><port-name>drop");

        assertThat(discover(more).equipment.ports())
                .hasSize(4)
                .map(port -> port.name() + port.number())
                .containsAll(discover(ONE_WAY_ROADM).equipment.ports().stream()
                        .map(port -> port.name() + port.number())
                        .toList());
    }

    @Test
    void aNeighbourBelongsToTheDegreeOfItsPlugsParent() throws IOException {
        assertThat(discover(ONE_WAY_ROADM).equipment.lldp().neighbours())
                .containsOnlyKeys(3L)
                .extractingByKey(3L)
                .satisfies(far ->
                        assertThat(far.nodeId() + " " + far.interfaceName()).isEqualTo("B osc-9"));
    }

    @Test
    void aGridThatIsNotStatedIsOneSlotOf50GHz() throws IOException {
        Discovery found = discover(ONE_WAY_ROADM);

        assertThat(found.equipment.ports())
                .map(OpticalPort::grid)
                .map(DiscoveryTest::describe)
                .startsWith(
                        "192 to 196.125 THz 6250 12500 37500 200000", "191.325 to 196.125 THz 50000 50000 50000 50000");
        assertThat(describe(found.equipment.commonGrid())).endsWith("50000 50000 50000 50000");
    }

    private static String describe(Grid grid) {
        return "%s %d %d %d %d"
                .formatted(grid.band(), grid.centerStepMHz(), grid.widthStepMHz(), grid.leastMHz(), grid.greatestMHz());
    }

    @Test
    void aDeviceThatIsNoRoadmIsNamedAsSuch() {
        assertThatIOException().isThrownBy(() -> discover("")).withMessageContaining("shows no line port");
    }

    @ParameterizedTest
    @CsvSource({"3, 4, -6", "6, 4, -3", "8, 4, -3", "14, 4, -1", "23, 4, 2", "28, 4, 2", "14, 8, 2.01", "14, 3, -2.25"})
    void thePowerFollowsTheSpansLossAndTheWidth(double lossDb, int m, BigDecimal dbm) {
        assertThat(TargetPower.dbm(lossDb, Channel.of(0, m))).isEqualByComparingTo(dbm);
    }
}
