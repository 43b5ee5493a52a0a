package org.flexgrid.pce.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.onosproject.event.ListenerRegistry;
import org.onosproject.mastership.MastershipEvent;
import org.onosproject.mastership.MastershipInfo;
import org.onosproject.mastership.MastershipListener;
import org.onosproject.net.DeviceId;

class SubscriptionsTest {
    private static final MastershipEvent EVENT =
            new MastershipEvent(MastershipEvent.Type.MASTER_CHANGED, DeviceId.deviceId("a:1"), new MastershipInfo());

    private final ListenerRegistry<MastershipEvent, MastershipListener> onos = new ListenerRegistry<>();
    private final Queue<Runnable> thread = new ArrayDeque<>();
    private final Subscriptions subscriptions = new Subscriptions(thread::add);
    private final List<MastershipEvent> heard = new ArrayList<>();

    @Test
    void anEjectedListenerHearsAgainAndOnlyOnce() {
        MastershipListener listener = heard::add;
        subscriptions.add(onos, listener);
        onos.removeListener(listener);

        subscriptions.renew();
        subscriptions.renew();
        onos.process(EVENT);

        assertThat(heard).containsExactly(EVENT);
    }

    @Test
    void aQueuedListenerDoesNotHoldUpOnos() {
        subscriptions.add(onos, subscriptions.<MastershipEvent>queued(heard::add)::accept);

        onos.process(EVENT);

        assertThat(heard).isEmpty();
        thread.forEach(Runnable::run);
        assertThat(heard).containsExactly(EVENT);
    }

    @Test
    void aLateRenewalBringsNoListenerBack() {
        subscriptions.add(onos, heard::add);

        subscriptions.close();
        subscriptions.renew();
        onos.process(EVENT);

        assertThat(heard).isEmpty();
    }
}
