package org.flexgrid.pce.app.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.Explanation;
import org.flexgrid.pce.transmission.Transceiver;

/** Why a connection has its modes, under the profile and the network as they are now. */
public final class ExplanationReport {
    private final Demand demand;
    private final List<Explanation> routes = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    public ExplanationReport(Connection connection, Snapshot snapshot) {
        demand = connection.request().demand();
        OpticalTopology topology = snapshot.topology();
        for (Circuit circuit : connection.placement().shown()) {
            topology.route(circuit.hops(), circuit.lightpath().direction())
                    .ifPresentOrElse(
                            route -> routes.add(Explanation.of(
                                    onItsPorts(circuit, snapshot),
                                    circuit.lightpath(),
                                    route,
                                    snapshot.configuration().profile())),
                            () -> remarks.add("A link of " + circuit + " is down, so its noise is not known."));
        }
        if (routes.isEmpty() && remarks.isEmpty()) {
            remarks.add("It has no lightpath.");
        }
    }

    private Demand onItsPorts(Circuit circuit, Snapshot snapshot) {
        Map<String, Transceiver> ends = new HashMap<>();
        circuit.addDropPorts()
                .forEach(port -> snapshot.topology()
                        .addDrop(port)
                        .ifPresent(end -> ends.put(snapshot.topology().nodeOf(port), snapshot.transceiver(end))));
        return demand.with(demand.constraints().endingOn(ends));
    }

    public Demand demand() {
        return demand;
    }

    public List<Explanation> routes() {
        return routes;
    }

    /** Why a lightpath is left out. */
    public List<String> remarks() {
        return remarks;
    }
}
