package org.flexgrid.pce.online;

import static java.util.Objects.requireNonNull;

import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.routing.Route;
import org.jspecify.annotations.Nullable;

/** A demand, and the place that a policy has given it. It is reused, so that a decision allocates nothing. */
public class Allocation {
    private Demand demand;
    private Choices choices;
    private @Nullable Route route;
    private int[] fibres = {};
    private int width;
    private int firstSlot;

    public Allocation(Demand demand, Choices choices) {
        this.demand = demand;
        this.choices = choices;
    }

    public final void ask(Demand other, Choices itsChoices) {
        demand = other;
        choices = itsChoices;
    }

    /** Takes over another's demand and place. */
    public final void become(Allocation other) {
        ask(other.demand, other.choices);
        take(other.route(), other.width, other.firstSlot);
    }

    final void take(int choice, int first) {
        route = choices.routes[choice];
        fibres = choices.fibres[choice];
        width = choices.widths[choice];
        firstSlot = first;
    }

    final void take(Route other, int guardedWidth, int first) {
        route = other;
        fibres = other.litFibres();
        width = guardedWidth;
        firstSlot = first;
    }

    public final Demand demand() {
        return demand;
    }

    final Choices choices() {
        return choices;
    }

    public final Route route() {
        return requireNonNull(route);
    }

    /** Those that it lights. */
    public final int[] fibres() {
        return fibres;
    }

    /** With the guard band. */
    public final int width() {
        return width;
    }

    public final int firstSlot() {
        return firstSlot;
    }
}
