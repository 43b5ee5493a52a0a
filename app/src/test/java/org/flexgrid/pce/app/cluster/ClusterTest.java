package org.flexgrid.pce.app.cluster;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onosproject.cluster.ClusterService;
import org.onosproject.cluster.ControllerNode;
import org.onosproject.cluster.DefaultControllerNode;
import org.onosproject.cluster.LeadershipService;
import org.onosproject.cluster.NodeId;
import org.onosproject.store.cluster.messaging.ClusterCommunicationService;
import org.onosproject.store.service.AsyncDistributedLock;
import org.onosproject.store.service.DistributedLock;
import org.onosproject.store.service.DistributedLockBuilder;
import org.onosproject.store.service.StorageException;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Version;

class ClusterTest {
    private static final CompletionException LOST = new CompletionException(new IllegalStateException("No session."));

    private final DistributedLock lock = mock(DistributedLock.class);
    private final LeadershipService leadership = mock(LeadershipService.class);
    private Cluster cluster;

    @BeforeEach
    void joinAPeer() {
        ClusterService members = mock(ClusterService.class);
        when(members.getLocalNode()).thenReturn(new DefaultControllerNode(NodeId.nodeId("here"), "127.0.0.1"));
        when(members.getState(any())).thenReturn(ControllerNode.State.READY);

        when(leadership.getCandidates(any())).thenReturn(List.of(NodeId.nodeId("there")));
        StorageService storage = mock(StorageService.class);
        DistributedLockBuilder builder = mock(DistributedLockBuilder.class);
        AsyncDistributedLock built = mock(AsyncDistributedLock.class);
        when(storage.lockBuilder()).thenReturn(builder);
        doReturn(builder).when(builder).withName(any());
        doReturn(built).when(builder).build();
        when(built.asLock()).thenReturn(lock);
        cluster = new Cluster(members, leadership, mock(ClusterCommunicationService.class), storage);
    }

    @AfterEach
    void leave() {
        cluster.close();
    }

    @Test
    void aLockThatFailsIsAFailureOfTheStorage() {
        when(lock.tryLock(any(Duration.class))).thenThrow(LOST);

        assertThatThrownBy(cluster::takeTurn)
                .isInstanceOf(StorageException.class)
                .hasCause(LOST.getCause());
    }

    @Test
    void aTurnEndsQuietlyWhereItsLockCannotBeReleased() {
        when(lock.tryLock(any(Duration.class))).thenReturn(Optional.of(new Version(1)));
        doThrow(LOST).when(lock).unlock();

        cluster.takeTurn().close();

        verify(lock).unlock();
    }

    @ParameterizedTest
    @CsvSource({"there, false, 1", "here, false, 0", "there, true, 0"})
    void aControllerThatDroppedOutRunsAgainUnlessItHasLeft(String candidate, boolean hasLeft, int runs) {
        clearInvocations(leadership);
        when(leadership.getCandidates(any())).thenReturn(List.of(NodeId.nodeId(candidate)));
        if (hasLeft) {
            cluster.close();
        }

        cluster.remainCandidate();

        verify(leadership, times(runs)).runForLeadership("flexgrid-pce");
    }
}
