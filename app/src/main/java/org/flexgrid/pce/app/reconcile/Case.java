package org.flexgrid.pce.app.reconcile;

import java.util.List;
import java.util.Set;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.intent.Survey;
import org.flexgrid.pce.app.inventory.CrossConnect;

/** What the reconciler works with in one step for one connection. */
final class Case {
    final Connection connection;
    final Survey survey;
    final Timers timers;
    final Errand errand;
    final Progress progress;

    Case(Connection connection, Survey survey, Progress progress) {
        this.progress = progress;
        this.connection = connection;
        this.survey = survey;
        this.timers = progress.timers;
        this.errand = progress.errand;
    }

    /** The devices have confirmed these circuits' rules, so ONOS lists them. */
    void confirmed(List<Circuit> circuits) {
        Set<CrossConnect> rules = Survey.rulesOf(circuits, List.of());
        progress.accountedFor.addAll(rules);
        progress.lookedFor.removeAll(rules);
    }

    /** Whether rules may still be on their way to a device, which a new request could overtake. */
    boolean isIntentBusy() {
        if (!survey.isBusy(connection.key())) {
            timers.stop(Timers.Condition.BUSY);
            return false;
        }
        return !timers.hasLasted(Timers.Condition.BUSY, Installer.RETRY);
    }
}
