package org.flexgrid.pce.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.json.PlanRequests;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.junit.jupiter.api.AfterEach;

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
        return controller.call(() -> controller.service.remove(List.of(ids)));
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
        return controller.call(() -> controller.service.apply(plan));
    }

    /** The add/drop ports of each lightpath, such as "a/101 c/101". */
    String ports(String id) {
        return controller.get(id).circuits().stream()
                .flatMap(circuit -> circuit.addDropPorts().stream())
                .map(port -> Points.text(port).substring("test:".length()))
                .collect(joining(" "));
    }
}
