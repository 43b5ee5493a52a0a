package org.flexgrid.pce.app.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;

/**
 * What the REST routes and the shell commands can do. Answers are the JSON of the REST routes. Bad input is thrown as
 * {@link InputException}, and anything else that a user must be told as {@link RefusedException}.
 */
public interface FlexgridService {
    ObjectNode network();

    ObjectNode spectrum();

    /** The lightpaths that a demand would get now. It reserves nothing, and reads none of ONOS's stores. */
    ObjectNode path(Element demand);

    /** Returns once the devices have confirmed every rule. A failed set-up is undone before it is thrown. */
    Added add(Element demand) throws InterruptedException;

    ObjectNode connections();

    ObjectNode connection(String id);

    /** Waits for the connections to go, and gives those that are still going, as when a device cannot be reached. */
    List<String> remove(List<String> ids) throws InterruptedException;

    /**
     * Queues a plan for a file of demands, or checks and keeps a plan that was made offline. JSON may hold settings beside its
     * "demands".
     */
    ObjectNode startPlan(Source file, Element settings) throws InterruptedException;

    /** Has a plan that is running stop with the best that it has found. */
    ObjectNode finishPlan(String id) throws InterruptedException;

    /** The faults of the configuration, and text that changes whenever the network, its spectrum or a connection does. */
    ObjectNode status();

    ObjectNode plans() throws InterruptedException;

    ObjectNode plan(String id) throws InterruptedException;

    /** Stops a plan that is queued or running. */
    ObjectNode cancelPlan(String id) throws InterruptedException;

    /** Provisions all of a plan's lightpaths, or none. */
    ObjectNode apply(String planId) throws InterruptedException;

    /** The moves that would defragment the spectrum. With {@code apply} it makes them, and stops at one that fails. */
    ObjectNode defragment(boolean apply) throws InterruptedException;

    /** A connection that was asked for. */
    final class Added {
        private final ObjectNode connection;
        private final boolean isNew;

        public Added(ObjectNode connection, boolean isNew) {
            this.connection = connection;
            this.isNew = isNew;
        }

        public ObjectNode connection() {
            return connection;
        }

        /** False where the same id and demand had been asked for before. */
        public boolean isNew() {
            return isNew;
        }
    }
}
