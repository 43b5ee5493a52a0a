package org.flexgrid.pce.app.report;

import java.util.List;
import org.flexgrid.pce.online.Fragmentation;
import org.flexgrid.pce.plan.Lightpath;

/** The moves that defragment the spectrum, and what they gain. */
public final class DefragmentationReport {
    private final boolean isApplied;
    private final Fragmentation before;
    private final Fragmentation after;
    private final List<Step> moves;

    public DefragmentationReport(boolean isApplied, Fragmentation before, Fragmentation after, List<Step> moves) {
        this.isApplied = isApplied;
        this.before = before;
        this.after = after;
        this.moves = List.copyOf(moves);
    }

    /** False where the moves were only listed. */
    public boolean isApplied() {
        return isApplied;
    }

    public Fragmentation before() {
        return before;
    }

    public Fragmentation after() {
        return after;
    }

    public List<Step> moves() {
        return moves;
    }

    /** One lightpath of a connection goes to other slots. */
    public static final class Step {
        private final String connection;
        private final Lightpath from;
        private final Lightpath to;
        private final boolean interruptsTraffic;

        public Step(String connection, Lightpath from, Lightpath to, boolean interruptsTraffic) {
            this.connection = connection;
            this.from = from;
            this.to = to;
            this.interruptsTraffic = interruptsTraffic;
        }

        public String connection() {
            return connection;
        }

        public Lightpath from() {
            return from;
        }

        public Lightpath to() {
            return to;
        }

        public boolean interruptsTraffic() {
            return interruptsTraffic;
        }
    }
}
