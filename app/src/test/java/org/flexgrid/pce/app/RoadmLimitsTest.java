package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;
import static org.flexgrid.pce.app.topology.FakeNetwork.port;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.flexgrid.pce.app.config.FlexgridDeviceConfig;
import org.flexgrid.pce.app.config.FlexgridPortConfig;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.json.NetworkJson;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.net.PortNumber;
import org.onosproject.net.config.Config;
import org.onosproject.net.flow.DefaultFlowRule;
import org.onosproject.net.flow.DefaultTrafficSelector;
import org.onosproject.net.flow.DefaultTrafficTreatment;
import org.onosproject.net.flow.criteria.Criteria;

/** ROADMs with add/drop groups, and with limits on widths. */
class RoadmLimitsTest extends ControllerTest {
    private void group(String node, String name, int firstPort, int lastPort) {
        for (int number = firstPort; number <= lastPort; number++) {
            network.annotated.put(port(node, number), Map.of("addDropGroup", name));
            network.setPort(port(node, number), true);
        }
    }

    private <S> void configure(Config<S> config, S subject, String json) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        config.init(subject, "flexgrid", mapper.readTree(json.replace('\'', '"')), mapper, applied -> {});
        assertThat(config.isValid()).isTrue();
        network.configured.put(subject, config);
        controller.inventory.topologyChanged();
    }

    private JsonNode shown(int node) throws InterruptedException {
        controller.inventory.current();
        return NetworkJson.of(controller.service.network()).path("nodes").get(node);
    }

    /** The ports 101 to 158 of a are one group, and 159 and 160 another. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        a          | d | ""                    | ad@0        | a/159 d/101
        test:a/107 | d | ""                    | ad@4        | a/107 d/101
        test:a/160 | d | ""                    | ad@0        | a/160 d/101
        a          | c | , 'protection': '1+1' | abc@4 adc@0 | a/102 c/101 a/159 c/102
        test:a/107 | c | , 'protection': '1+1' | abc@4 adc@0 | a/107 c/101 a/159 c/102
        test:a/160 | c | , 'protection': '1+1' | abc@4 adc@0 | a/160 c/101 a/159 c/102
        """)
    void aDemandGetsAPortInAGroupThatHasItsFrequencyFree(
            String source, String target, String more, String place, String ports) throws Exception {
        group("a", "large", 101, 158);
        group("a", "small", 159, 160);
        controller.add("first", "a", "b", "");

        controller.add("x", source, target, more);

        assertThat(controller.place("x")).isEqualTo(place);
        assertThat(ports("x")).isEqualTo(ports);
    }

    @Test
    void aGroupIsFreedByARemovalAndNamedWhileItBlocks() throws Exception {
        group("a", "g", 101, 160);
        controller.add("first", "a", "b", "");

        assertRefused(
                () -> controller.add("x", "a", "d", ", 'firstSlot': 2"), "NO_SPECTRUM", "each add/drop group of a");
        remove("first");
        controller.add("x", "a", "d", ", 'firstSlot': 2");

        assertThat(controller.place("x")).isEqualTo("ad@2");
    }

    @Test
    void theConfigurationOverridesTheAnnotationAndATransponderHasItsRoadmPortsGroup() throws Exception {
        group("a", "g", 101, 160);
        south.drive("ta");
        network.addTransponder("ta", port("a", 160), 5);
        configure(new FlexgridPortConfig(), port("a", 159), "{'addDropGroup': 'own'}");
        controller.add("first", "test:a/101", "b", "");

        controller.add("x", "ta", "d", "");

        assertThat(controller.place("x")).isEqualTo("ad@4");
        assertThat(shown(0).toString()).contains("\"addDropGroups\":[59,1]", "\"addDropGroupNames\":[\"g\",\"own\"]");
    }

    @ParameterizedTest
    @CsvSource({"150, 150, one-way, 4", "150, 1, one-way, 4", "1, 150, one-way, 0", "1, 150, both, 4"})
    void anotherApplicationsRuleTakesItsFrequencyInTheGroup(long in, long out, String direction, int firstSlot)
            throws Exception {
        group("a", "g", 101, 160);
        controller.inventory.current();
        south.applyFlowRules(DefaultFlowRule.builder()
                .forDevice(id("a"))
                .fromApp(controller.registerApplication("org.other"))
                .withPriority(1)
                .makePermanent()
                .withSelector(DefaultTrafficSelector.builder()
                        .matchInPort(PortNumber.portNumber(in))
                        .add(Criteria.matchLambda(
                                Signals.of(Profiles.COHERENT.band().channel(0, 4))))
                        .build())
                .withTreatment(DefaultTrafficTreatment.builder()
                        .setOutput(PortNumber.portNumber(out))
                        .build())
                .build());

        controller.add("x", "a", "d", ", 'direction': '" + direction + "'");

        assertThat(controller.place("x")).isEqualTo("ad@" + firstSlot);
    }

    @Test
    void restorationKeepsThePortAndSoAvoidsTheFrequenciesOfItsGroup() throws Exception {
        group("a", "g", 101, 110);
        controller.add("x", "test:a/101", "c", "");
        controller.add("sameGroup", "test:a/102", "b", ", 'pinned': true");
        controller.add("inTheWay", "d", "c", "");

        network.setLink("b", false);
        controller.run(SOON);

        assertThat(controller.place("x")).isEqualTo("adc@8");
        assertThat(ports("x")).isEqualTo("a/101 c/101");
    }

    @Test
    void defragmentationStopsAboveTheFrequenciesOfTheGroup() throws Exception {
        group("a", "g", 101, 110);
        controller.add("low", "test:a/101", "d", "");
        controller.add("gone", "a", "b", ", 'slots': 12");
        controller.add("x", "test:a/110", "b", ", 'exclude': ['d']");
        remove("gone");

        controller.call(() -> controller.service.defragment(true, TestController.USER));

        assertThat(controller.place("x")).isEqualTo("ab@4");
    }

    @Test
    void roomIsMadeInAGroup() throws Exception {
        controller.configure("makeRoom", "true");
        group("a", "g", 101, 160);
        controller.add("first", "a", "b", "");

        controller.add("x", "a", "d", ", 'firstSlot': 0");

        assertThat(controller.place("x")).isEqualTo("ad@0");
        assertThat(controller.place("first")).isEqualTo("ab@4");
    }

    @Test
    void aRegeneratorWithinOneGroupChangesTheFrequency() throws Exception {
        FakeNetwork.RING.forEach(name -> network.lengthsKm.put(name, 4000));
        network.addRegenerator("b");
        group("b", "g", 159, 160);
        controller.restart();
        network.connectAll();

        controller.add("x", "a", "c", "");

        assertThat(controller.place("x")).isEqualTo("ab@0 bc@7");
    }

    @Test
    void aPlanIsAppliedInItsGroupsAndIsStaleOnceTheyHaveItsFrequency() throws Exception {
        group("a", "g", 101, 102);
        group("a", "h", 103, 160);
        String stale = plan("late,test:a/101,d,100");
        apply(plan("any,a,d,100", "named,test:a/102,b,100"));
        assertThat(Stream.of("any", "named").map(this::ports)).containsExactly("a/103 d/101", "a/102 b/101");
        remove("any");

        assertRefused(() -> apply(stale), "STALE_PLAN", "in the add/drop group 1 of a");
    }

    @Test
    void widthsComeFromTheConfigurationAndThenFromAnnotations() throws Exception {
        network.annotated.put(id("a"), Map.of("minWidthGHz", "56.25", "maxWidthGHz", "62.5"));
        controller.restart();
        network.connectAll();
        String wide = "{'id': 'wide', 'source': 'a', 'target': 'b', 'gbps': 400}";

        assertThat(controller.add("x", "a", "b", "").circuits().get(0).channel().widthGHz())
                .isEqualTo(62.5);
        assertRefused(() -> controller.add(wide), "NO_SPECTRUM", "a passes only channels of 62.5 GHz");
        configure(new FlexgridDeviceConfig(), id("a"), "{'maxWidthGHz': 100}");

        assertThat(controller.add(wide).circuits().get(0).channel().widthGHz()).isEqualTo(87.5);
        assertThat(shown(0).toString()).contains("\"minWidthGHz\":56.25,\"maxWidthGHz\":100");
    }

    @Test
    void annotationsThatLeaveNoWidthAreWarnedOf() throws Exception {
        network.annotated.put(id("a"), Map.of("minWidthGHz", "100", "maxWidthGHz", "50"));
        controller.restart();
        network.connectAll();

        assertThat(shown(0).has("minWidthGHz")).isFalse();
        assertThat(controller.service.network().warnings()).anyMatch(warning -> warning.contains("100 to 50 GHz"));
    }
}
