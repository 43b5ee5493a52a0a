package org.flexgrid.pce.app.intent;

import org.flexgrid.pce.app.connection.Connection;

/** What the reconciler works with in one step for one connection. */
final class Case {
    final Connection connection;
    final Survey survey;
    final Timers timers;
    final Errand errand;

    Case(Connection connection, Survey survey, Timers timers, Errand errand) {
        this.connection = connection;
        this.survey = survey;
        this.timers = timers;
        this.errand = errand;
    }
}
