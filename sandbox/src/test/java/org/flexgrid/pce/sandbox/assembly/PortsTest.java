package org.flexgrid.pce.sandbox.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortsTest {
    @Test
    void rangesThatNothingListensOnYetDoNotOverlap() {
        assertThat(IntStream.generate(() -> Ports.freeRange(10))
                        .limit(200)
                        .flatMap(first -> IntStream.range(first, first + 10)))
                .doesNotHaveDuplicates();
    }

    @Test
    void freePortsPassWhileAnotherThreadStartsProcesses() throws Exception {
        FutureTask<Void> processes = new FutureTask<>(() -> {
            for (int i = 0; i < 100; i++) {
                new ProcessBuilder("true").start().waitFor();
            }
            return null;
        });
        new Thread(processes).start();

        while (!processes.isDone()) {
            Ports.anyFree().requireFree();
        }
        processes.get();
    }

    @Test
    void aPortThatStaysTakenIsNamed() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(new Ports(Ports.freeRange(1), taken.getLocalPort())::requireFree)
                    .hasMessageContainingAll("Port " + taken.getLocalPort(), "--ssh-port");
        }
    }
}
