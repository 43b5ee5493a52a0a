package org.flexgrid.pce.app;

import org.flexgrid.pce.app.config.FlexgridLinkConfig;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.reconcile.Quarantine;
import org.flexgrid.pce.app.reconcile.ReadBack;
import org.flexgrid.pce.app.reconcile.Reconciler;
import org.flexgrid.pce.app.reconcile.StaleTables;
import org.onosproject.cluster.LeadershipEvent;
import org.onosproject.mastership.MastershipEvent;
import org.onosproject.net.DeviceId;
import org.onosproject.net.config.NetworkConfigEvent;
import org.onosproject.net.device.DeviceEvent;
import org.onosproject.net.flow.FlowRuleEvent;
import org.onosproject.net.intent.IntentEvent;
import org.onosproject.net.link.LinkEvent;
import org.onosproject.net.resource.ResourceEvent;

/** Passes ONOS's events on to the parts that they concern, and to no other. */
final class OnosListeners {
    private final OnosServices onos;
    private final Inventory inventory;
    private final Reconciler reconciler;
    private final ReadBack readBack;
    private final Quarantine quarantine;
    private final StaleTables staleTables;
    private final Activity activity;

    OnosListeners(
            OnosServices onos,
            Inventory inventory,
            Reconciler reconciler,
            ReadBack readBack,
            Quarantine quarantine,
            StaleTables staleTables,
            Activity activity) {
        this.staleTables = staleTables;
        this.quarantine = quarantine;
        this.onos = onos;
        this.inventory = inventory;
        this.reconciler = reconciler;
        this.readBack = readBack;
        this.activity = activity;
    }

    /** The evidence comes first, so that each other part finds it up to date. */
    void deviceChanged(DeviceEvent event) {
        onos.evidence().deviceChanged(event);
        if (event.type() != DeviceEvent.Type.PORT_STATS_UPDATED) {
            inventory.topologyChanged();
            reconciler.deviceChanged(event.subject().id());
            staleTables.suspect(event.subject().id());
        }
    }

    /** ONOS copies a device's rules to other controllers only every few seconds, so a new master's list may lack some. */
    void masterChanged(MastershipEvent event) {
        if (event.type() == MastershipEvent.Type.MASTER_CHANGED) {
            reconciler.masterChanged(event.subject());
            quarantine.surveyAgain(event.subject());
            staleTables.suspect(event.subject());
        }
    }

    /** Intents and devices pass to other controllers with their leadership. */
    void leadershipChanged(LeadershipEvent event) {
        if (event.type() != LeadershipEvent.Type.CANDIDATES_CHANGED) {
            reconciler.allChanged();
        }
    }

    void driverChanged() {
        inventory.topologyChanged();
    }

    void linkChanged(LinkEvent event) {
        onos.evidence().linkChanged(event);
        inventory.topologyChanged();
        if (event.subject().src().elementId() instanceof DeviceId) {
            reconciler.deviceChanged(event.subject().src().deviceId());
        }
    }

    void configChanged(NetworkConfigEvent event) {
        if (event.configClass().getPackage().equals(FlexgridLinkConfig.class.getPackage())) {
            inventory.topologyChanged();
        }
    }

    void resourceChanged(ResourceEvent event) {
        reconciler.resourceRegistered();
        Reservations.portOfSlice(event.subject()).ifPresent(inventory::offerChanged);
    }

    /** Each poll updates every rule, which is no news. */
    void ruleChanged(FlowRuleEvent event) {
        DeviceId device = event.subject().deviceId();
        if (event.type() == FlowRuleEvent.Type.RULE_UPDATED || !onos.isOptical(device)) {
            return;
        }
        activity.note();
        CrossConnect rule = CrossConnect.of(event.subject());
        inventory.ruleChanged(rule, event.type() != FlowRuleEvent.Type.RULE_REMOVED);
        reconciler.ruleChanged(rule);
        if ((event.type() == FlowRuleEvent.Type.RULE_ADD_REQUESTED
                        || event.type() == FlowRuleEvent.Type.RULE_REMOVE_REQUESTED)
                && onos.isOfAnIntent(event.subject())) {
            readBack.ruleSent(event.subject());
        }
    }

    void intentChanged(IntentEvent event) {
        activity.note();
        onos.inTransit().intentChanged(event);
        reconciler.intentChanged(event);
    }
}
