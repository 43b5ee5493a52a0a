package org.flexgrid.pce.app;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.json.PlanRequests;
import org.flexgrid.pce.app.json.RequestPatch;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.report.DrainReport;
import org.flexgrid.pce.app.report.MoveReport;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.junit.jupiter.api.AfterEach;
import org.onosproject.net.flow.FlowRuleEvent;

/** Gives each test a controller of its own, on the ring a, b, c, d. */
abstract class ControllerTest {
    static final Duration SOON = Duration.ofSeconds(5);
    static final Duration LATER = Duration.ofSeconds(20);

    final TestController controller = new TestController();
    final FakeNetwork network = controller.network;
    final FakeSouthbound south = controller.south;

    @AfterEach
    void stop() {
        controller.close();
    }

    static void assertRefused(org.assertj.core.api.ThrowableAssert.ThrowingCallable call, String reason, String words) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason))
                .hasMessageContaining(words);
    }

    List<String> remove(String... ids) throws Exception {
        return controller.call(() -> controller.service.remove(List.of(ids), TestController.USER));
    }

    /** Plans rows of id, source, target and rate, and gives the plan's id once it is done. */
    String plan(String... rows) throws Exception {
        String id = PlanRequests.start(
                        controller.service,
                        Source.of("d.csv", "id,source,target,gbps\n" + String.join("\n", rows)),
                        Element.of("query", Map.of("solver", "msf")))
                .id();
        while (controller.service.plan(id).state().isActive()) {
            Thread.sleep(5);
        }
        return id;
    }

    List<ConnectionReport> apply(String plan) throws Exception {
        return controller.call(() -> controller.service.apply(plan, TestController.USER));
    }

    /** The add/drop ports of each lightpath, such as "a/101 c/101". */
    String ports(String id) {
        return controller.get(id).circuits().stream()
                .flatMap(circuit -> circuit.addDropPorts().stream())
                .map(port -> Points.text(port).substring("test:".length()))
                .collect(joining(" "));
    }

    RequestPatch patch(String json) {
        return new RequestPatch(
                JsonReader.readPatch(Source.of("body", json.replace('\'', '"'))),
                controller.inventory.snapshot().topology().directory());
    }

    MoveReport change(String id, String json) throws Exception {
        return controller.call(() -> controller.operations.change(id, patch(json), TestController.USER));
    }

    MoveReport revert(String id) throws Exception {
        return controller.call(() -> controller.operations.revert(id, TestController.USER));
    }

    DrainReport drain(Drain.Kind kind, String name) throws Exception {
        return controller.call(() -> controller.operations.drain(kind, name, TestController.USER));
    }

    void setLink(String name, boolean isUp) throws InterruptedException {
        network.setLink(name, isUp);
        controller.run(SOON);
    }

    /** The devices have the rules of the connections' lightpaths and no others, and nothing else is claimed. */
    void assertAtRest() {
        List<Connection> all = controller.store.all();
        assertThat(all)
                .allSatisfy(connection ->
                        assertThat(connection.placement().claims()).isEqualTo(connection.circuits()));
        assertThat(south.onDevices.stream().map(CrossConnect::of))
                .containsExactlyInAnyOrderElementsOf(Connection.claims(all).stream()
                        .flatMap(CrossConnect::of)
                        .toList());
    }

    /** From now on, whether at some change of a rule none of the connection's lightpaths was whole on the devices. */
    AtomicBoolean watchForDark(String id) {
        AtomicBoolean wasDark = new AtomicBoolean();
        Consumer<FlowRuleEvent> listener = south.ruleListener;
        south.ruleListener = event -> {
            Set<CrossConnect> lit =
                    south.onDevices.stream().map(CrossConnect::of).collect(toSet());
            if (controller.get(id).placement().claims().stream()
                    .noneMatch(circuit -> CrossConnect.of(circuit).allMatch(lit::contains))) {
                wasDark.set(true);
            }
            listener.accept(event);
        };
        return wasDark;
    }
}
