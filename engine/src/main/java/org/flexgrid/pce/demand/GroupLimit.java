package org.flexgrid.pce.demand;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.jspecify.annotations.Nullable;

/** The add/drop groups on whose ports a demand may end at one node, by their numbers. Immutable. */
public final class GroupLimit {
    private final List<Integer> held;
    private final Set<Integer> free;

    /**
     * @param held the group of each port that is set aside for it. One of its routes ends on each. At a regenerator's site, these are
     *     the side that receives and the side that sends
     * @param free the groups whose free ports its other routes may take
     */
    public GroupLimit(List<Integer> held, Set<Integer> free) {
        this.held = List.copyOf(held);
        this.free = Set.copyOf(free);
    }

    /** For a demand that has all its ports. */
    public static GroupLimit holding(List<Integer> groups) {
        return new GroupLimit(groups, Set.of());
    }

    /** To the one option of this end. */
    public static GroupLimit of(GroupChoice chosen) {
        return chosen.takesPort(0)
                ? new GroupLimit(List.of(), Set.of(chosen.group()))
                : holding(List.of(chosen.group()));
    }

    public List<Integer> held() {
        return held;
    }

    /** Whether it may take a free port of the group. */
    public boolean allows(int group) {
        return free.contains(group);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupLimit
                && held.equals(((GroupLimit) other).held)
                && free.equals(((GroupLimit) other).free);
    }

    @Override
    public int hashCode() {
        return Objects.hash(held, free);
    }
}
