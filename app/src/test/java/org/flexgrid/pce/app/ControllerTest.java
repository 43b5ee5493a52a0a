package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.junit.jupiter.api.AfterEach;

/** Gives each test a controller of its own, on the ring a, b, c, d. */
abstract class ControllerTest {
    static final Duration SOON = Duration.ofSeconds(5);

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
}
