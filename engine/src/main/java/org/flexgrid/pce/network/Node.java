package org.flexgrid.pce.network;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.WidthLimits;

/** A ROADM. Immutable. */
public final class Node {
    private static final double GRID_GHZ = 6.25;
    private static final int WIDEST_STEP = 32;

    private final String name;
    private final Optional<Position> position;
    private final Ports ports;
    private final int regenerators;
    private final int centerStep;
    private final ChannelGrid fixedGrid;
    private final WidthLimits widths;
    private final ChannelGrid grid;

    /** Its add/drop ports. */
    private static final class Ports {
        final OptionalInt count;
        final List<Integer> groups;

        Ports(OptionalInt count, List<Integer> groups) {
            this.count = count;
            this.groups = List.copyOf(groups);
        }
    }

    /** With no regenerator, no add/drop group, and a WSS that passes any channel of the flexible grid. */
    public Node(String name, Optional<Position> position, OptionalInt addDropPorts) {
        this(name, position, new Ports(addDropPorts, List.of()), 0, 1, ChannelGrid.FLEXIBLE, WidthLimits.NONE);
    }

    private Node(
            String name,
            Optional<Position> position,
            Ports ports,
            int regenerators,
            int centerStep,
            ChannelGrid fixedGrid,
            WidthLimits widths) {
        this.name = name;
        this.position = position;
        this.ports = ports;
        this.regenerators = regenerators;
        this.centerStep = centerStep;
        this.fixedGrid = fixedGrid;
        this.widths = widths;
        this.grid = fixedGrid.and(widths.grid());
    }

    public Node withRegenerators(int count) {
        return new Node(name, position, ports, count, centerStep, fixedGrid, widths);
    }

    public Node withCenterStepGHz(double stepGHz) {
        return new Node(name, position, ports, regenerators, centerStep(stepGHz), fixedGrid, widths);
    }

    public Node withGrid(ChannelGrid other) {
        return new Node(name, position, ports, regenerators, centerStep, other, widths);
    }

    public Node withWidths(WidthLimits other) {
        return new Node(name, position, ports, regenerators, centerStep, fixedGrid, other);
    }

    /** With so many add/drop ports, of which so many lie in each group. Without a number, it has those of the groups. */
    public Node withAddDropPorts(OptionalInt count, List<Integer> groups) {
        int grouped = groups.stream().mapToInt(Integer::intValue).sum();
        if (count.orElse(grouped) < grouped) {
            throw new InputException("addDropGroups has " + Words.count(grouped, "port")
                    + " in all, and addDropPorts is " + count.getAsInt() + ". Raise addDropPorts, or leave it out.");
        }
        return new Node(
                name,
                position,
                new Ports(groups.isEmpty() ? count : OptionalInt.of(count.orElse(grouped)), groups),
                regenerators,
                centerStep,
                fixedGrid,
                widths);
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
        return ports.count;
    }

    /** How many of its add/drop ports lie in each group. A group adds a frequency once, and drops it once. */
    public List<Integer> addDropGroups() {
        return ports.groups;
    }

    /** Groups are numbered from 1. {@link GroupChoice#NO_GROUP} has the other ports of a node with groups. */
    public int portsInGroup(int group) {
        return group == GroupChoice.NO_GROUP
                ? ports.count.orElse(0)
                        - ports.groups.stream().mapToInt(Integer::intValue).sum()
                : ports.groups.get(group - 1);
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

    /** The spacings of its fixed grids, whatever its {@link #widths}; none where it has no fixed grid. */
    public List<Double> fixedGridGHz() {
        return fixedGrid.spacingsGHz();
    }

    public WidthLimits widths() {
        return widths;
    }

    public OptionalDouble minWidthGHz() {
        return widths.minGHz();
    }

    public OptionalDouble maxWidthGHz() {
        return widths.maxGHz();
    }

    public OptionalDouble widthStepGHz() {
        return widths.stepGHz();
    }

    public double centerStepGHz() {
        return centerStep * GRID_GHZ;
    }

    /** The sizes of its add/drop groups, as in "8 + 8"; empty text where it has none. */
    public String describeGroups() {
        return ports.groups.stream().map(String::valueOf).collect(joining(" + "));
    }
}
