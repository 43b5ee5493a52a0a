package org.flexgrid.pce.solver;

import java.util.Optional;

/** A method that places demands. {@link Solvers} lists them. */
public interface Solver {
    /** Returns a valid assignment, also when the run is over before it starts. */
    SpectrumAssignment solve(Instance instance, Run run);

    /** For a method that only places the demands one by one, their order. */
    default Optional<int[]> singlePass(Instance instance) {
        return Optional.empty();
    }

    /** Whether it heeds {@link Instance#whole}. For any other solver, each lightpath is a demand of its own on a route that a draft has chosen. */
    default boolean placesWholes() {
        return false;
    }

    /** Throws an {@link InputException}, at once, where the instance is too large for this method. */
    default void requireFit(Instance instance) {}
}
