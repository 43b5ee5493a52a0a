package org.flexgrid.pce.app.service;

import java.util.List;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.report.ConnectionPage;
import org.flexgrid.pce.app.report.ConnectionQuery;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.report.DefragmentationReport;
import org.flexgrid.pce.app.report.DomainReport;
import org.flexgrid.pce.app.report.ExplanationReport;
import org.flexgrid.pce.app.report.LightpathReport;
import org.flexgrid.pce.app.report.NetworkReport;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.app.report.SpectrumReport;
import org.flexgrid.pce.app.report.StatusReport;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.solver.Settings;

/**
 * All that users can ask of the application. REST and the shell are adapters on it. Bad input is thrown as {@link InputException},
 * and anything else that a user must be told as {@link RefusedException}. The name of the user who orders a change goes into its events.
 */
public interface FlexgridService {
    /** The network and the configuration as they were last read, in which an adapter looks up what a user has named. */
    Snapshot snapshot();

    /** As {@link #snapshot}, once all changes so far have been read. */
    Snapshot currentSnapshot() throws InterruptedException;

    StatusReport status();

    NetworkReport network();

    SpectrumReport spectrum();

    /** The links, the connections and the spectrum of each port, all in one snapshot. */
    DomainReport domain();

    /** The lightpaths that a demand would get now. It reserves nothing, and reads none of ONOS's stores. */
    List<LightpathReport> path(Request request);

    /** Returns once the devices have confirmed every rule. A failed set-up is undone before it is thrown. */
    Added add(Request request, String user) throws InterruptedException;

    /** As {@link #add}, under an id that is made up in place of the request's. */
    Added addWithNewId(Request request, String user) throws InterruptedException;

    ConnectionPage connections(ConnectionQuery query);

    /** Oldest first. */
    List<String> connectionIds();

    ConnectionReport connection(String id);

    ExplanationReport explain(String id);

    /** Waits for the connections to go, and gives those that are still going, as when a device cannot be reached. */
    List<String> remove(List<String> ids, String user) throws InterruptedException;

    /** An id that no plan has had, for {@link #startPlan}. Demands with no id of their own are named after it. */
    String newPlanId();

    /** Queues a plan. The notes are those of the file from which the requests were read. */
    PlanReport startPlan(String id, List<Request> requests, Objective objective, Settings settings, List<String> notes);

    /** Checks and keeps a plan that was made offline. */
    PlanReport adoptPlan(List<Request> requests, Plan offline);

    /** Those of all controllers, in brief. */
    List<PlanReport> plans() throws InterruptedException;

    PlanReport plan(String id) throws InterruptedException;

    /** Has a plan that is running stop with the best that it has found. */
    PlanReport finishPlan(String id) throws InterruptedException;

    /** Stops a plan that is queued or running. */
    PlanReport cancelPlan(String id) throws InterruptedException;

    /** Provisions all of a plan's lightpaths, or none. */
    List<ConnectionReport> apply(String planId, String user) throws InterruptedException;

    /** The moves that would defragment the spectrum. With {@code apply} it makes them, and stops at one that fails. */
    DefragmentationReport defragment(boolean apply, String user) throws InterruptedException;

    /** A connection that was asked for. */
    final class Added {
        private final ConnectionReport connection;
        private final boolean isNew;

        public Added(ConnectionReport connection, boolean isNew) {
            this.connection = connection;
            this.isNew = isNew;
        }

        public ConnectionReport connection() {
            return connection;
        }

        /** False where the same id and demand had been asked for before. */
        public boolean isNew() {
            return isNew;
        }
    }
}
