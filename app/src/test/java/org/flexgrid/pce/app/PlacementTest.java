package org.flexgrid.pce.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;
import static org.flexgrid.pce.app.topology.FakeNetwork.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.inventory.Signals;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.json.DemandRequests;
import org.flexgrid.pce.app.report.SlotRange;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.LitSample;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.net.ModulationScheme;
import org.onosproject.net.PortNumber;
import org.onosproject.net.behaviour.ModulationConfig;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.Resources;

/** Which ports, routes and slots a demand gets. */
class PlacementTest extends ControllerTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        a          | ""                       | abc@0       | a/101 c/101
        test:a/107 | ""                       | abc@0       | a/107 c/101
        a          | , 'exclude': ['b']       | adc@0       | a/101 c/101
        a          | , 'firstSlot': 9         | abc@9       | a/101 c/101
        a          | , 'protection': '1+1'    | abc@0 adc@0 | a/101 c/101 a/102 c/102
        test:a/107 | , 'protection': '1+1'    | abc@0 adc@0 | a/107 c/101 a/101 c/102
        """)
    void aDemandGetsWhatItAsksFor(String source, String more, String place, String ports) throws Exception {
        controller.add("x", source, "c", more);

        assertThat(controller.place("x")).isEqualTo(place);
        assertThat(ports("x")).isEqualTo(ports);
    }

    @Test
    void aPolicyIsShownTheRouteAndTheWidthOfEachLightpath() throws Exception {
        controller.add("x", "a", "c", ", 'protection': '1+1'");
        controller.add("y", "b", "a", ", 'slots': 7, 'direction': 'one-way'");
        Snapshot snapshot = controller.inventory.current();
        Network graph = snapshot.topology().network();
        LitSample lit = snapshot.occupancy(controller.store.usage()).lit();
        List<String> all = new ArrayList<>();
        List<Integer> some = new ArrayList<>();

        lit.sample(
                10,
                (fibres, slots) -> all.add(Arrays.stream(fibres)
                                .mapToObj(fibre -> graph.name(graph.from(fibre)) + graph.name(graph.to(fibre)))
                                .sorted()
                                .collect(joining(" "))
                        + ": " + slots));
        lit.sample(2, (fibres, slots) -> some.add(slots));

        assertThat(all).containsExactly("ab ba bc cb: 4", "ad cd da dc: 4", "ba: 7");
        assertThat(some).hasSize(2);
    }

    @Test
    void askingForAPathReservesNothing() throws Exception {
        controller.inventory.current();

        assertThat(controller.service.path(DemandRequests.forPath(
                        controller.service, TestController.json("{'source': 'a', 'target': 'c', 'gbps': 100}"))))
                .singleElement()
                .satisfies(path -> assertThat(path.lightpath().route()).containsExactly("a", "b", "c"));
        controller.assertNothingIsLeft();
    }

    @Test
    void aNamedPortThatIsInUseOrDownIsNotTradedForAnother() throws Exception {
        controller.add("x", "test:a/101", "c", "");
        network.setPort(port("a", 102), false);

        assertRefused(() -> controller.add("y", "test:a/101", "c", ""), "NO_PORT", "port 101 of a is in use");
        assertThatThrownBy(() -> controller.add("y", "test:a/102", "c", ""))
                .hasMessageContaining("a has no enabled add/drop port 102");
    }

    @Test
    void slicesThatAnotherApplicationHoldsAreLearntFromItsRefusalAndGoneRound() throws Exception {
        controller.inventory.current();
        controller.resources.allocate(
                Key.of(1, controller.registerApplication("org.other")),
                List.of(Resources.discrete(
                                id("a"),
                                PortNumber.portNumber(1),
                                Signals.of(Profiles.COHERENT.band().channel(1, 1)))
                        .resource()));

        controller.add("x", "a", "c", "");

        assertThat(controller.place("x")).isEqualTo("abc@2");
        assertThat(controller.service.spectrum().links().get("a-b").get(0).ranges())
                .map(SlotRange::use)
                .containsExactly(SlotRange.Use.FOREIGN, SlotRange.Use.CONNECTION, SlotRange.Use.NOT_OFFERED);
    }

    @Test
    void aRouteBeyondReachTakesTheOneRegeneratorAndTheNextDemandIsTold() throws Exception {
        FakeNetwork.RING.forEach(name -> network.lengthsKm.put(name, 4000));
        network.addRegenerator("b");
        controller.restart();
        network.connectAll();

        controller.add("x", "a", "c", "");

        assertThat(controller.place("x")).isEqualTo("ab@0 bc@0");
        assertThat(ports("x")).isEqualTo("a/101 b/159 b/160 c/101");
        assertRefused(() -> controller.add("y", "a", "c", ""), "OUT_OF_REACH", "regenerator");
    }

    /** A transponder's driver, which picks a modulation by the rate. */
    static final class Modulation {
        private final String fault;
        private volatile Object component;

        Modulation(String fault) {
            this.fault = fault;
        }

        public void setModulationScheme(PortNumber port, Object component, long gbps) {
            this.component = component;
            if (fault.equals("throws")) {
                throw new IllegalStateException("It timed out");
            }
        }

        public Optional<ModulationScheme> getModulationScheme(PortNumber port, Object component) {
            return Optional.of(ModulationScheme.DP_QPSK).filter(set -> !fault.equals("forgets"));
        }
    }

    private void addTransponders(int km) {
        for (String node : List.of("a", "c")) {
            south.drive("t" + node);
            network.addTransponder("t" + node, port(node, 160), km);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        works   | ""             | ""
        none    | ""             | Its driver cannot set a mode.
        forgets | ""             | Its driver did not confirm QPSK.
        throws  | ""             | Its driver failed
        works   | , 'slots': 4   | The demand has a width and no mode
        """)
    void aTranspondersModeIsSetOrTheOperatorIsToldWhyNot(String driver, String more, String note) throws Exception {
        addTransponders(5);
        if (!driver.equals("none")) {
            network.give("ta", ModulationConfig.class, new Modulation(driver));
        }

        Circuit circuit = controller.add("x", "ta", "tc", more).circuits().get(0);

        assertThat(ports("x")).isEqualTo("ta/101 tc/101");
        assertThat(circuit.modeNotes().get(port("ta", 101)))
                .startsWith(note)
                .satisfies(text -> assertThat(text.isEmpty()).isEqualTo(note.isEmpty()));
        assertThat(circuit.accessKm()).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        forgets | ""           | true  | ""
        forgets | , 'slots': 4 | false | The demand has a width and no mode
        throws  | ""           | true  | Its driver did not set the mode: It timed out.
        """)
    void aDriverThatTakesNamesIsGivenTheModesOwn(String fault, String more, boolean hasMode, String note)
            throws Exception {
        addTransponders(5);
        Modulation driver = new Modulation(fault);
        network.give("ta", ModulationConfig.class, driver);
        network.annotate("ta", "namedModes", "true");

        Circuit circuit = controller.add("x", "ta", "tc", more).circuits().get(0);

        assertThat(driver.component)
                .isEqualTo(hasMode ? circuit.lightpath().mode().orElseThrow() : "");
        assertThat(circuit.modeNotes().get(port("ta", 101)))
                .startsWith(note)
                .satisfies(text -> assertThat(text.isEmpty()).isEqualTo(note.isEmpty()));
    }

    @Test
    void aTranspondersPortCarriesOneCarrierAndOneConnection() throws Exception {
        addTransponders(5);

        assertRefused(
                () -> controller.add("{'source': 'ta', 'target': 'tc', 'gbps': 1200}"),
                "OUT_OF_REACH",
                "sends one carrier");
        controller.add("x", "ta", "tc", "");
        assertRefused(() -> controller.add("y", "ta", "tc", ""), "NO_PORT", "no free add/drop port");
    }

    @Test
    void aPlanKeepsNamedPortsAndTranspondersFromTheDemandsThatCouldGoElsewhere() throws Exception {
        addTransponders(5);

        apply(plan("any,a,c,100", "named,test:a/101,c,100", "far,ta,tc,100"));

        assertThat(Stream.of("any", "named", "far").map(this::ports))
                .containsExactly("a/102 c/101", "a/101 c/102", "ta/101 tc/101");
    }

    @Test
    void aPlanIsRefusedWhereItsTranspondersHaveSinceBeenMovedBeyondItsModesReach() throws Exception {
        addTransponders(5);
        String plan = plan("far,ta,tc,400");
        addTransponders(900);

        assertRefused(() -> apply(plan), "STALE_PLAN", "its fibre counts in the reach");
        controller.assertNothingIsLeft();
    }
}
