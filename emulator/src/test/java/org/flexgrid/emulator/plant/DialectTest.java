package org.flexgrid.emulator.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.DeviceId;
import org.onosproject.net.GridType;
import org.onosproject.net.OchSignal;
import org.onosproject.net.OchSignalType;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.DefaultFlowRule;
import org.onosproject.net.flow.DefaultTrafficSelector;
import org.onosproject.net.flow.DefaultTrafficTreatment;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.TrafficSelector;
import org.onosproject.net.flow.TrafficTreatment;
import org.onosproject.net.flow.criteria.Criteria;
import org.onosproject.net.flow.instructions.Instructions;

/** The figures are what ONOS's own classes give for a channel of 50 GHz at 193.15 THz. */
class DialectTest {
    private static final OchSignal FLEX = new OchSignal(GridType.FLEX, ChannelSpacing.CHL_6P25GHZ, 8, 4);
    private static final OchSignal DWDM = OchSignal.newDwdmSlot(ChannelSpacing.CHL_50GHZ, 1);

    private static FlowRule rule(OchSignal signal, boolean matches, boolean sets) {
        TrafficSelector.Builder selector = DefaultTrafficSelector.builder().matchInPort(PortNumber.portNumber(1));
        TrafficTreatment.Builder treatment = DefaultTrafficTreatment.builder();
        if (matches) {
            selector.add(Criteria.matchLambda(signal))
                    .add(Criteria.matchOchSignalType(
                            signal.equals(FLEX) ? OchSignalType.FLEX_GRID : OchSignalType.FIXED_GRID));
        }
        if (sets) {
            treatment.add(Instructions.modL0Lambda(signal));
        }
        return DefaultFlowRule.builder()
                .forDevice(DeviceId.deviceId("emulator:1"))
                .withCookie(1)
                .withPriority(1)
                .makePermanent()
                .withSelector(selector.build())
                .withTreatment(treatment.setOutput(PortNumber.portNumber(2)).build())
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "FLEXGRID, 193125000, 193175000",
        "LUMENTUM, 193146000, 193153000",
        "OPENROADM, 193146875, 193153125",
        "OPLINK, 193475000, 193525000"
    })
    void onlyTheFixedGridIsReadRightlyByAll(Dialect dialect, long lowMHz, long highMHz) {
        Passband flex = CrossConnect.of(rule(FLEX, true, true), dialect).channel;
        assertThat(List.of(flex.lowMHz(), flex.highMHz())).containsExactly(lowMHz, highMHz);
        Passband fixed = CrossConnect.of(rule(DWDM, true, true), dialect).channel;
        assertThat(List.of(fixed.lowMHz(), fixed.highMHz())).containsExactly(193_125_000L, 193_175_000L);
    }

    @ParameterizedTest
    @EnumSource(names = "FLEXGRID", mode = EnumSource.Mode.EXCLUDE)
    void aRuleThatMatchesNoSignalThrows(Dialect dialect) {
        assertThatThrownBy(() -> CrossConnect.of(rule(DWDM, false, true), dialect))
                .isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"LUMENTUM", "OPENROADM"})
    void aFlexgridRuleCannotBeReadBack(Dialect dialect) {
        assertThatThrownBy(() -> isReadBack(dialect, rule(FLEX, true, true)))
                .hasMessageContaining("only 50 and 100 GHz");
    }

    @ParameterizedTest
    @CsvSource({"LUMENTUM, true", "OPLINK, true", "OPENROADM, false"})
    void onlyOpenRoadmNeedsADropRuleToSetItsSignal(Dialect dialect, boolean recognised) {
        assertThat(isReadBack(dialect, rule(DWDM, true, true))).isTrue();
        assertThat(isReadBack(dialect, rule(DWDM, true, false))).isEqualTo(recognised);
    }

    private static boolean isReadBack(Dialect dialect, FlowRule rule) {
        return rule.exactMatch(dialect.readBack(rule, CrossConnect.of(rule, dialect)));
    }
}
