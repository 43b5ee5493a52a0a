package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.flexgrid.pce.spectrum.EndGroups;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.GroupSpectrum;

/** Who holds each slot of each add/drop group. A network with groups has cells of one slot. Not thread-safe. */
final class GroupOwners {
    private final GroupSpectrum groups;

    /** By side and slot. */
    private final int[][] owners;

    /** By lane and cell. */
    private final int[][] onLanes;

    /** It changes {@code groups}, and only reads {@code onLanes}. */
    GroupOwners(GroupSpectrum groups, int[][] onLanes, int cells, int preexisting) {
        this.groups = groups;
        this.onLanes = onLanes;
        this.owners = new int[groups.sideCount()][cells];
        for (int side = 0; side < owners.length; side++) {
            BitSet used = groups.usedSlots(side);
            Arrays.setAll(owners[side], slot -> used.get(slot) ? preexisting : CellOwners.FREE);
        }
    }

    /** Gives the groups that it has chosen. */
    EndGroups place(int demand, EndGroups ends, int first) {
        EndGroups chosen = groups.choose(ends, first);
        groups.occupy(chosen, first);
        fill(chosen.source(), first, ends.slots(), demand);
        fill(chosen.target(), first, ends.slots(), demand);
        return chosen;
    }

    void remove(EndGroups chosen, int first) {
        groups.release(chosen, first);
        fill(chosen.source(), first, chosen.slots(), CellOwners.FREE);
        fill(chosen.target(), first, chosen.slots(), CellOwners.FREE);
    }

    private void fill(GroupChoice end, int first, int slots, int owner) {
        for (int side : groups.sides(end, 0)) {
            Arrays.fill(owners[side], first, first + slots, owner);
        }
    }

    /** The least weight that a place displaces from the groups at its ends, besides those in its way on its first and last lane. */
    int weightInTheWay(CellRoute route, EndGroups ends, int first, IntUnaryOperator weights) {
        int[] firstLane = onLanes[route.lanes[0]];
        int[] lastLane = onLanes[route.lanes[route.fibres.length - 1]];
        return Math.min(
                BestPlace.FORBIDDEN,
                leastWeight(ends.source(), first, ends.slots(), firstLane, weights)
                        + leastWeight(ends.target(), first, ends.slots(), lastLane, weights));
    }

    private int leastWeight(GroupChoice end, int first, int slots, int[] lane, IntUnaryOperator weights) {
        int least = BestPlace.FORBIDDEN;
        for (int option = 0; option < end.options() && least > 0; option++) {
            least = Math.min(least, weight(end, option, first, slots, lane, weights));
        }
        return least;
    }

    /** A group with no free port can be entered only in the place of another demand. */
    private int weight(GroupChoice end, int option, int first, int slots, int[] lane, IntUnaryOperator weights) {
        boolean hasPort = groups.hasPort(end, option);
        int weight = 0;
        int[] paid = lane;
        for (int side : groups.sides(end, option)) {
            int previous = CellOwners.FREE;
            for (int slot = first; slot < first + slots && weight < BestPlace.FORBIDDEN; slot++) {
                int owner = owners[side][slot];
                if (owner != previous && owner != CellOwners.FREE) {
                    hasPort = true;
                    weight += owner == lane[slot] || owner == paid[slot] ? 0 : weights.applyAsInt(owner);
                }
                previous = owner;
            }
            paid = owners[side];
        }
        return hasPort ? weight : BestPlace.FORBIDDEN;
    }

    /** Has those removed that are in the way in the cheapest group at each end. The route's lanes are clear. Tells whether it fits then. */
    boolean clear(CellRoute route, EndGroups ends, int first, IntUnaryOperator weights, IntConsumer remove) {
        clear(ends.source(), first, ends.slots(), onLanes[route.lanes[0]], weights, remove);
        clear(ends.target(), first, ends.slots(), onLanes[route.lanes[0]], weights, remove);
        return groups.fits(ends, first);
    }

    private void clear(
            GroupChoice end, int first, int slots, int[] lane, IntUnaryOperator weights, IntConsumer remove) {
        int least = leastWeight(end, first, slots, lane, weights);
        if (least == 0 || least >= BestPlace.FORBIDDEN) {
            return;
        }
        int option = 0;
        while (weight(end, option, first, slots, lane, weights) > least) {
            option++;
        }
        for (int side : groups.sides(end, option)) {
            for (int slot = first; slot < first + slots; slot++) {
                if (owners[side][slot] != CellOwners.FREE) {
                    remove.accept(owners[side][slot]);
                }
            }
        }
    }
}
