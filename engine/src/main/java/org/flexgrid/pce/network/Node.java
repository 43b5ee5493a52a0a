package org.flexgrid.pce.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.spectrum.ChannelGrid;

/** A ROADM. Immutable. */
public final class Node {
    private static final double GRID_GHZ = 6.25;
    private static final int WIDEST_STEP = 32;

    private final String name;
    private final Optional<Position> position;
    private final OptionalInt addDropPorts;
    private final int regenerators;
    private final int centerStep;
    private final ChannelGrid grid;

    /** With no regenerator, and a WSS that can centre a channel anywhere on the flexible grid. */
    public Node(String name, Optional<Position> position, OptionalInt addDropPorts) {
        this(name, position, addDropPorts, 0, 1, ChannelGrid.FLEXIBLE);
    }

    private Node(
            String name,
            Optional<Position> position,
            OptionalInt addDropPorts,
            int regenerators,
            int centerStep,
            ChannelGrid grid) {
        this.grid = grid;
        this.name = name;
        this.position = position;
        this.addDropPorts = addDropPorts;
        this.regenerators = regenerators;
        this.centerStep = centerStep;
    }

    public Node withRegenerators(int count) {
        return new Node(name, position, addDropPorts, count, centerStep, grid);
    }

    public Node withCenterStepGHz(double stepGHz) {
        return new Node(name, position, addDropPorts, regenerators, centerStep(stepGHz), grid);
    }

    public Node withGrid(ChannelGrid other) {
        return new Node(name, position, addDropPorts, regenerators, centerStep, other);
    }

    /** The step in units of n. */
    public static int centerStep(double stepGHz) {
        if (!isCenterStep(stepGHz)) {
            throw new InputException(
                    "centerStepGHz is " + stepGHz + "; it must be a multiple of 6.25, from 6.25 to 200.");
        }
        return (int) (stepGHz / GRID_GHZ);
    }

    public static boolean isCenterStep(double stepGHz) {
        return stepGHz % GRID_GHZ == 0 && stepGHz >= GRID_GHZ && stepGHz <= WIDEST_STEP * GRID_GHZ;
    }

    public String name() {
        return name;
    }

    public Optional<Position> position() {
        return position;
    }

    /** How many demands' lightpaths may start or end here; empty for no limit. */
    public OptionalInt addDropPorts() {
        return addDropPorts;
    }

    /** Each joins two segments, and takes no add/drop port. */
    public int regenerators() {
        return regenerators;
    }

    /** The n of every channel that it adds, drops or passes is a multiple of this. */
    public int centerStep() {
        return centerStep;
    }

    /** It adds, drops and passes only these channels. */
    public ChannelGrid grid() {
        return grid;
    }

    /** The spacings of its {@link #grid}; none where that is flexible. */
    public List<Double> fixedGridGHz() {
        return grid.spacingsGHz();
    }

    public double centerStepGHz() {
        return centerStep * GRID_GHZ;
    }
}
