package org.flexgrid.pce.spectrum;

import java.util.List;

/** The add/drop groups in which a lightpath of some width may start and end. They are <i>chosen</i> once each end has one. Immutable. */
public final class EndGroups {
    private final GroupChoice source;
    private final GroupChoice target;
    private final int slots;

    /** A group needs no guard band, so {@code slots} has none. */
    public EndGroups(GroupChoice source, GroupChoice target, int slots) {
        this.source = source;
        this.target = target;
        this.slots = slots;
    }

    public GroupChoice source() {
        return source;
    }

    public GroupChoice target() {
        return target;
    }

    public List<GroupChoice> both() {
        return List.of(source, target);
    }

    public int slots() {
        return slots;
    }

    public boolean isChosen() {
        return source.options() == 1 && target.options() == 1;
    }

    public EndGroups only(int sourceOption, int targetOption) {
        return new EndGroups(source.only(sourceOption), target.only(targetOption), slots);
    }

    /** Whether one of its ends must keep apart from this one. All are chosen. */
    public boolean contendsWith(GroupChoice other) {
        return source.contendsWith(other) || target.contendsWith(other);
    }
}
