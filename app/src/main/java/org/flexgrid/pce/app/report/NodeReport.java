package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Roadm;
import org.onosproject.net.ConnectPoint;

/** A ROADM as users see it. */
public final class NodeReport {
    private final Roadm roadm;
    private final boolean isDrained;
    private final Dialect dialect;
    private final int freePorts;
    private final int freeRegenerators;
    private final List<Map.Entry<String, Dialect>> transponders;

    NodeReport(Roadm roadm, Snapshot snapshot, Predicate<ConnectPoint> claimed) {
        OpticalTopology topology = snapshot.topology();
        this.roadm = roadm;
        this.isDrained = isDrained(roadm, snapshot);
        this.dialect = topology.dialect(roadm.id());
        this.freePorts = snapshot.freePorts(roadm, claimed).size();
        this.freeRegenerators = snapshot.freeRegenerators(roadm, claimed).size();
        this.transponders = roadm.ends().stream()
                .filter(AddDrop::isOnTransponder)
                .map(end -> end.port().deviceId())
                .distinct()
                .map(device -> Map.entry(topology.name(device), topology.dialect(device)))
                .collect(toList());
    }

    static boolean isDrained(Roadm roadm, Snapshot snapshot) {
        return snapshot.open().drains().stream().anyMatch(drain -> drain.covers(roadm.id()));
    }

    public Roadm roadm() {
        return roadm;
    }

    public Dialect dialect() {
        return dialect;
    }

    public int freePorts() {
        return freePorts;
    }

    public int freeRegenerators() {
        return freeRegenerators;
    }

    /** The name and the dialect of each transponder at it. */
    public List<Map.Entry<String, Dialect>> transponders() {
        return transponders;
    }

    public boolean isDrained() {
        return isDrained;
    }
}
