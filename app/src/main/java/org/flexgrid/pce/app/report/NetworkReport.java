package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.network.SinglePointsOfFailure;
import org.onosproject.net.ConnectPoint;

/** The network as this controller sees it. */
public final class NetworkReport {
    private final boolean isReady;
    private final Configuration configuration;
    private final List<NodeReport> nodes;
    private final List<LinkReport> links;
    private final SinglePointsOfFailure singlePointsOfFailure;
    private final List<String> warnings;
    private final String controller;
    private final Optional<String> leader;

    NetworkReport(
            Inventory inventory,
            List<Connection> connections,
            Evidence evidence,
            Cluster cluster,
            List<String> controllerWarnings) {
        // Asked first, so that a snapshot is never called ready that is older than the answer.
        isReady = inventory.isCurrent();
        Snapshot snapshot = inventory.snapshot();
        OpticalTopology topology = snapshot.topology();
        Predicate<ConnectPoint> claimed = Usage.NONE.with(Connection.claims(connections))::takes;
        configuration = snapshot.configuration();
        nodes = topology.roadms().stream()
                .map(roadm -> new NodeReport(roadm, snapshot, claimed))
                .collect(toList());
        links = LinkReport.all(snapshot, evidence);
        singlePointsOfFailure = SinglePointsOfFailure.of(topology.network());
        warnings = Stream.concat(NetworkWarnings.of(snapshot, connections).stream(), controllerWarnings.stream())
                .collect(toList());
        controller = cluster.localNode();
        leader = cluster.leader();
    }

    /** False while changes are still being read from ONOS. */
    public boolean isReady() {
        return isReady;
    }

    public Configuration configuration() {
        return configuration;
    }

    public List<NodeReport> nodes() {
        return nodes;
    }

    public List<LinkReport> links() {
        return links;
    }

    /** Among the links that work now. */
    public SinglePointsOfFailure singlePointsOfFailure() {
        return singlePointsOfFailure;
    }

    public List<String> warnings() {
        return warnings;
    }

    public String controller() {
        return controller;
    }

    /** The controller that restores. */
    public Optional<String> leader() {
        return leader;
    }
}
