package org.flexgrid.netconf.onos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.Grid;
import org.flexgrid.netconf.model.Lldp;
import org.flexgrid.netconf.model.Nameplate;
import org.flexgrid.netconf.model.OpticalPort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.core.DefaultApplicationId;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.DeviceId;
import org.onosproject.net.OchSignal;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.DefaultFlowRule;
import org.onosproject.net.flow.DefaultTrafficSelector;
import org.onosproject.net.flow.DefaultTrafficTreatment;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.TrafficTreatment;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.instructions.Instructions;

class RulesTest {
    private static final DeviceId DEVICE = DeviceId.deviceId("optical:a");
    private static final DefaultApplicationId APPLICATION = new DefaultApplicationId(1, "a");

    @ParameterizedTest
    @CsvSource({
        "1001, 1, false, false, 2",
        "1, 2, false, true, 2",
        "1, 1001, false, true, 1",
        "9, 9, false, false, 2",
        "9, 9, true, true, 1"
    })
    void aCrossConnectIsReadBackInTheFormOfOnossCompiler(
            long in, long out, boolean isReceiver, boolean matchesSignal, int instructions) throws IOException {
        Channel channel = Channel.of(-3, 5);
        Equipment equipment = new Equipment(
                new Nameplate("", "", "", "", "", "", List.of()),
                List.of(new OpticalPort(1001, List.of("a"), OpticalPort.Role.ADD_DROP, true, Grid.flexible(channel))),
                Lldp.NONE,
                Map.of());
        CrossConnect made = isReceiver ? CrossConnect.receiver(in, channel) : CrossConnect.of(in, out, channel);

        FlowRule rule = Rules.of(DEVICE, equipment, made, APPLICATION);

        assertThat(Rules.crossConnect(rule)).contains(made);
        assertThat(rule.selector().getCriterion(Criterion.Type.OCH_SIGID) != null)
                .isEqualTo(matchesSignal);
        assertThat(rule.treatment().allInstructions()).hasSize(instructions);
    }

    private static FlowRule rule(TrafficTreatment.Builder treatment) {
        return DefaultFlowRule.builder()
                .forDevice(DEVICE)
                .withSelector(DefaultTrafficSelector.builder()
                        .matchInPort(PortNumber.portNumber(1))
                        .build())
                .withTreatment(treatment.setOutput(PortNumber.portNumber(2)).build())
                .withPriority(5)
                .fromApp(APPLICATION)
                .makePermanent()
                .build();
    }

    @Test
    void aFixedGridSignalIsTheSameFrequencies() {
        OchSignal signal = OchSignal.newDwdmSlot(ChannelSpacing.CHL_50GHZ, 1);

        assertThat(Rules.crossConnect(rule(DefaultTrafficTreatment.builder().add(Instructions.modL0Lambda(signal)))))
                .contains(CrossConnect.of(1, 2, Channel.of(8, 4)));
    }

    @Test
    void aRuleWithNoSignalIsNoCrossConnect() {
        assertThat(Rules.crossConnect(rule(DefaultTrafficTreatment.builder()))).isEmpty();
    }
}
