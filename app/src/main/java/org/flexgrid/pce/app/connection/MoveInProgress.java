package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A connection's way from some circuits to others, in one or more {@link Switchover}s. It claims the circuits of every stop on
 * that way until the move is over, so that it can be undone, also after a restart. Immutable.
 */
public final class MoveInProgress {
    private final MoveOrder order;
    private final Phase phase;
    private final List<List<Circuit>> behind;
    private final List<List<Circuit>> ahead;

    /** Why it moves. */
    public enum Purpose {
        RESTORATION,
        DEFRAGMENTATION,
        MAKING_ROOM,
        /** Back, after a move that failed. */
        UNDO,
        CHANGE,
        DRAIN,
        REVERT
    }

    /** How far it has come. A switchover takes the second and the third, or else the last two. */
    public enum Phase {
        /** The new slots are being reserved, and nothing is touched. */
        RESERVING,
        /** The old rules are being removed. */
        CLEARING,
        /** The new rules are being installed. */
        LIGHTING,
        /** The new rules are being installed beside the old. */
        BRIDGING,
        /** The new light is there, and the old rules are being removed. */
        ROLLING
    }

    MoveInProgress(MoveOrder order, Phase phase, List<List<Circuit>> behind, List<List<Circuit>> ahead) {
        this.order = order;
        this.phase = phase;
        this.behind = List.copyOf(behind);
        this.ahead = List.copyOf(ahead);
    }

    public MoveOrder order() {
        return order;
    }

    public Purpose purpose() {
        return order.purpose();
    }

    public Phase phase() {
        return phase;
    }

    /** Where the present switchover starts. */
    public List<Circuit> from() {
        return Iterables.getLast(behind);
    }

    /** The stops from where the move began up to {@link #from}. */
    List<List<Circuit>> behind() {
        return behind;
    }

    /** The stops after that to which the present switchover leads. */
    public List<List<Circuit>> ahead() {
        return ahead;
    }

    MoveInProgress in(Phase other) {
        return new MoveInProgress(order, other, behind, ahead);
    }

    MoveInProgress mapping(UnaryOperator<List<Circuit>> change) {
        return new MoveInProgress(
                order,
                phase,
                behind.stream().map(change).collect(toList()),
                ahead.stream().map(change).collect(toList()));
    }
}
