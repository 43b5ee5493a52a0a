package org.flexgrid.pce.solver.search;

/** One thread's search. */
interface Searcher {
    /** Makes one move, when this share of the search's budget is spent, and gives its work: about 1 a microsecond. */
    int move(double spent);

    CellAssignment best();

    /** Whether {@link #best} cannot be bettered, so that all may stop. */
    boolean isDone();

    /** Hears of the best that any thread has found. */
    void hear(CellAssignment leader);

    /** Whether {@link #best} is better than another's. */
    boolean beats(CellAssignment other);
}
