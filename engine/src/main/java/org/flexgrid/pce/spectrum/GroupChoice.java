package org.flexgrid.pce.spectrum;

import java.util.List;
import java.util.stream.Stream;

/**
 * The add/drop groups in which one end of a lightpath may lie. Each is an <i>option</i>: a port that the demand holds already, or any
 * free port of a group. Immutable.
 */
public final class GroupChoice {
    /** Stands for the ports that lie in no group, and so are contentionless. A node's groups are numbered from 1. */
    public static final int NO_GROUP = 0;

    final boolean adds;
    final boolean drops;

    private final int node;

    /** Those of the held ports come first. */
    private final int[] groups;

    private final int held;

    public GroupChoice(int node, List<Integer> held, List<Integer> free, boolean adds, boolean drops) {
        this(
                node,
                Stream.concat(held.stream(), free.stream())
                        .mapToInt(Integer::intValue)
                        .toArray(),
                held.size(),
                adds,
                drops);
    }

    private GroupChoice(int node, int[] groups, int held, boolean adds, boolean drops) {
        this.node = node;
        this.groups = groups;
        this.held = held;
        this.adds = adds;
        this.drops = drops;
    }

    public int node() {
        return node;
    }

    public int options() {
        return groups.length;
    }

    /** The first so many options are held ports. */
    public int heldPorts() {
        return held;
    }

    /** Whether the option needs one of its group's free ports. */
    public boolean takesPort(int option) {
        return option >= held;
    }

    public int group(int option) {
        return groups[option];
    }

    /** The group of one that has a single option. */
    public int group() {
        if (groups.length != 1) {
            throw new IllegalStateException("No add/drop group has been chosen.");
        }
        return groups[0];
    }

    public GroupChoice only(int option) {
        return groups.length == 1
                ? this
                : new GroupChoice(node, new int[] {groups[option]}, takesPort(option) ? 0 : 1, adds, drops);
    }

    /** The same end, on a port that it holds in this group. */
    public GroupChoice holding(int group) {
        return new GroupChoice(node, new int[] {group}, 1, adds, drops);
    }

    /** Whether no group can stand in its way. */
    public boolean isContentionless() {
        return groups.length == 1 && held == 1 && groups[0] == NO_GROUP;
    }

    /** Whether the two must keep apart in the spectrum. Each has a single option. */
    public boolean contendsWith(GroupChoice other) {
        return node == other.node
                && group() == other.group()
                && group() != NO_GROUP
                && ((adds && other.adds) || (drops && other.drops));
    }
}
