package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.IntentEvent;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;
import org.onosproject.net.intent.OpticalConnectivityIntent;

/** The devices to which ONOS is sending an intent's rules. Some drivers delete those if the device is read meanwhile. */
public final class RulesInTransit {
    /** How long a read waits for them. */
    public static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final Duration PAUSE = Duration.ofMillis(50);

    private final OnosServices onos;
    private final Set<Key> submitted = ConcurrentHashMap.newKeySet();

    RulesInTransit(OnosServices onos) {
        this.onos = onos;
    }

    public void intentChanged(IntentEvent event) {
        if (event.type() == IntentEvent.Type.INSTALL_REQ && event.subject() instanceof OpticalConnectivityIntent) {
            submitted.add(event.subject().key());
        } else {
            submitted.remove(event.subject().key());
        }
    }

    public Set<DeviceId> devices() {
        return submitted.stream()
                .filter(key -> onos.intents().getIntentState(key) == IntentState.INSTALLING)
                .flatMap(key -> Rules.in(onos.installed(key)).stream())
                .map(FlowRule::deviceId)
                .collect(toSet());
    }

    public void awaitNone(DeviceId device) {
        for (long left = PATIENCE.dividedBy(PAUSE); left > 0 && devices().contains(device); left--) {
            Tools.delay((int) PAUSE.toMillis());
        }
    }
}
