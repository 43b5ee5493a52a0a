package org.flexgrid.pce.solver.search;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.flexgrid.pce.spectrum.EndGroups;
import org.flexgrid.pce.spectrum.Starts;
import org.jspecify.annotations.Nullable;

/** A route as the search sees it. Immutable. */
final class CellRoute {
    static final Comparator<CellRoute> CHEAPEST_FIRST = comparingDouble(route -> route.setCost);

    /** From source to target. */
    final int[] fibres;

    final int[] lanes;

    /** See {@link Turns#of}. */
    final int[] turns;

    /** In cells, with the guard band. */
    final int width;

    /** Without it. */
    final int slotLinks;

    /** What it takes from the network: about 1 for each cell of an average link, and more on scarce ones. */
    final double cost;

    /** The cost of the cheapest disjoint routes that it is one of. Where it needs no others, that is its own. */
    final double setCost;

    /** Those that the other parts of its demand must avoid; null where they need not. */
    final @Nullable BitSet risks;

    /** In cells. */
    final Starts starts;

    /** Null where neither end can lie in an add/drop group. They are chosen only in the route of a demand that is placed. */
    final @Nullable EndGroups groups;

    CellRoute(int[] fibres, int[] lanes, int[] turns, int width, int slotLinks, double cost, Starts starts) {
        this.fibres = fibres;
        this.lanes = lanes;
        this.turns = turns;
        this.width = width;
        this.slotLinks = slotLinks;
        this.cost = cost;
        this.setCost = cost;
        this.risks = null;
        this.starts = starts;
        this.groups = null;
    }

    private CellRoute(CellRoute plain, double setCost, @Nullable BitSet risks, @Nullable EndGroups groups) {
        this.fibres = plain.fibres;
        this.lanes = plain.lanes;
        this.turns = plain.turns;
        this.width = plain.width;
        this.slotLinks = plain.slotLinks;
        this.cost = plain.cost;
        this.setCost = setCost;
        this.risks = risks;
        this.starts = plain.starts;
        this.groups = groups;
    }

    CellRoute in(EndGroups others) {
        return new CellRoute(this, setCost, risks, others);
    }

    CellRoute inSet(double costOfSet, BitSet itsRisks) {
        return new CellRoute(this, costOfSet, itsRisks, groups);
    }

    boolean sharesRisk(CellRoute other) {
        return risks != null && other.risks != null && risks.intersects(other.risks);
    }

    boolean liesLike(CellRoute other) {
        return Arrays.equals(fibres, other.fibres) && starts.equals(other.starts);
    }
}
