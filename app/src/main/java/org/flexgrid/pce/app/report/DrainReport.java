package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.MovePlan;

/** The moves that clear a link or a node, and the connections that stay on it. */
public final class DrainReport {
    private final Drain drain;
    private final boolean isApplied;
    private final List<MoveReport> moves;
    private final Map<String, Cause> staying;

    public DrainReport(
            Drain drain, boolean isApplied, List<MovePlan> moves, Map<String, Cause> staying, Snapshot snapshot) {
        this.drain = drain;
        this.isApplied = isApplied;
        this.moves = moves.stream().map(plan -> new MoveReport(plan, snapshot)).collect(toList());
        this.staying = new LinkedHashMap<>(staying);
    }

    public Drain drain() {
        return drain;
    }

    /** False where the moves were only listed. */
    public boolean isApplied() {
        return isApplied;
    }

    public List<MoveReport> moves() {
        return moves;
    }

    /** By connection, why it does not move. */
    public Map<String, Cause> staying() {
        return staying;
    }
}
