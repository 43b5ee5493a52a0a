package org.flexgrid.emulator.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.spectrum.WidthLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.core.DefaultApplicationId;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.GridType;
import org.onosproject.net.OchSignal;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.DefaultFlowRule;
import org.onosproject.net.flow.DefaultTrafficSelector;
import org.onosproject.net.flow.DefaultTrafficTreatment;
import org.onosproject.net.flow.criteria.Criteria;

class PlantTest {
    private Plant plant = plant(new Node("A", Optional.empty(), OptionalInt.empty()));

    private static Plant plant(Node first) {
        return new Plant(
                Network.builder()
                        .node(first)
                        .link("A", "B", 1)
                        .link("B", "C", 1)
                        .build(),
                new Equipment(Element.of("options", Map.of("lowestTHz", "193.1", "slots", "8", "addDropPorts", "2"))),
                1);
    }

    private boolean install(String node, long in, long out, int n, int m) {
        Unit unit = plant.named(node);
        OchSignal signal = new OchSignal(GridType.FLEX, ChannelSpacing.CHL_6P25GHZ, n, m);
        return unit.install(DefaultFlowRule.builder()
                .forDevice(unit.id())
                .fromApp(new DefaultApplicationId(1, "test"))
                .withPriority(1)
                .makePermanent()
                .withSelector(DefaultTrafficSelector.builder()
                        .matchInPort(PortNumber.portNumber(in))
                        .add(Criteria.matchLambda(signal))
                        .build())
                .withTreatment(DefaultTrafficTreatment.builder()
                        .setOutput(PortNumber.portNumber(out))
                        .build())
                .build());
    }

    @ParameterizedTest
    @CsvSource({
        "102, 2, 12, 4, true",
        "102, 1, 4, 4, true",
        "2, 101, 4, 4, true",
        "102, 2, 11, 4, false",
        "102, 2, 13, 4, false",
        "102, 1, 3, 4, false",
        "101, 1, 12, 4, false",
        "103, 1, 12, 4, false",
        "102, 3, 12, 4, false"
    })
    void aWssRefusesOverlapsTheBandsEdgesAndUnknownPorts(long in, long out, int n, int m, boolean accepted) {
        assertThat(install("B", 101, 2, 4, 4)).isTrue();
        assertThat(install("B", in, out, n, m)).isEqualTo(accepted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    102 | 2   | 4  | 4 | false
    102 | 2   | 8  | 2 | false
    102 | 2   | 12 | 4 | true
    2   | 102 | 4  | 4 | true
    103 | 2   | 4  | 4 | true
    104 | 2   | 4  | 4 | true
    104 | 2   | 3  | 3 | false
    104 | 2   | 6  | 6 | false
    """)
    void aGroupAddsAFrequencyOnceAndAWssPassesOnlyItsWidths(long in, long out, int n, int m, boolean accepted) {
        plant = plant(new Node("B", Optional.empty(), OptionalInt.empty())
                .withAddDropPorts(OptionalInt.of(4), List.of(2, 1))
                .withWidths(new WidthLimits(OptionalDouble.of(25), OptionalDouble.of(56.25), OptionalDouble.of(25))));
        assertThat(install("B", 101, 1, 4, 4)).isTrue();

        assertThat(install("B", in, out, n, m)).isEqualTo(accepted);
    }

    @Test
    void lightGoesOnlyAsFarAsRulesAndFibresCarryIt() {
        install("A", 101, 1, 4, 4);
        install("B", 1, 2, 4, 4);
        install("C", 1, 102, 3, 3);
        assertThat(beam()).contains("\"delivered\":false", "at C, no rule passes it");

        plant.named("C").setRules(List.of());
        install("C", 1, 102, 4, 4);
        assertThat(beam())
                .contains("\"route\":[\"A\",\"B\",\"C\"],\"n\":4,\"m\":4,\"delivered\":true", "emulator:3/102");

        plant.fibres().stream().filter(fibre -> fibre.linkId().equals("B-C")).forEach(fibre -> fibre.setCut(true));
        assertThat(beam()).contains("\"delivered\":false", "at B, the fibre from port 2 is cut");
    }

    @Test
    void aBeamThatLosesSeveralRulesIsInterruptedOnceAndOneThatGetsARuleAgainIsNot() {
        install("A", 101, 1, 4, 4);
        install("B", 1, 2, 4, 4);
        install("C", 1, 102, 4, 4);
        List<ConnectPoint> darkened = new ArrayList<>();
        Tracer tracer = new Tracer(plant, unit -> {});
        plant.units().forEach(unit -> tracer.change(unit, unit.rules().get(0), Unit::install, darkened::add));
        assertThat(darkened).isEmpty();

        Stream.of("C", "A", "B")
                .map(plant::named)
                .forEach(unit -> tracer.change(unit, unit.rules().get(0), Unit::remove, darkened::add));
        assertThat(darkened).map(ConnectPoint::toString).containsExactly("emulator:1/101");
    }

    @Test
    void anUnreachableRoadmPassesLightAndTakesNoOrder() {
        install("A", 101, 1, 4, 4);
        install("B", 1, 102, 4, 4);
        Unit unit = plant.named("B");
        unit.setReachable(false);
        assertThat(unit.remove(unit.rules().get(0))).isFalse();
        assertThat(install("B", 101, 2, 4, 4)).isFalse();
        assertThat(beam()).contains("\"delivered\":true");
    }

    private String beam() {
        assertThat(plant.light()).hasSize(1);
        return plant.light().get(0).toJson().toString();
    }
}
