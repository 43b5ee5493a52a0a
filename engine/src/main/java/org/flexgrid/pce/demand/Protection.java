package org.flexgrid.pce.demand;

import java.util.List;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Disjoint;
import org.jspecify.annotations.Nullable;

/**
 * A demand K reserves (1 + alpha) K over disjoint routes, none with more than (alpha + beta) K, so that any one failure
 * leaves (1 - beta) K (Assis, Almeida and Waldman). Immutable.
 */
public final class Protection {
    public static final Protection NONE = new Protection("none", 0, 1, Disjoint.LINK);

    private final String name;
    private final double alpha;
    private final double beta;
    private final Disjoint disjoint;

    private Protection(String name, double alpha, double beta, Disjoint disjoint) {
        this.name = name;
        this.alpha = alpha;
        this.beta = beta;
        this.disjoint = disjoint;
    }

    /** 1+1: the whole demand on each of two routes. */
    public static Protection dedicated(Disjoint disjoint) {
        return new Protection("1+1", 1, 0, disjoint);
    }

    public static Protection squeezed(double alpha, double beta, Disjoint disjoint) {
        if (!(alpha >= 0 && alpha <= 1 && beta >= 0 && beta < 1 && alpha + beta > 0)) {
            throw new InputException(
                    "alpha is " + alpha + " and beta " + beta
                            + "; squeezed protection needs alpha from 0 to 1, beta from 0 to below 1, and one of them above 0.");
        }
        return new Protection("squeezed", alpha, beta, disjoint);
    }

    /** "none", "1+1" or "squeezed". */
    public String name() {
        return name;
    }

    public double alpha() {
        return alpha;
    }

    public double beta() {
        return beta;
    }

    public Disjoint disjoint() {
        return disjoint;
    }

    /** How many disjoint routes it needs. */
    public int routes() {
        return (int) Math.ceil((1 + alpha) / (alpha + beta) - 1e-9);
    }

    private List<Object> fields() {
        return List.of(name, alpha, beta, disjoint);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Protection && fields().equals(((Protection) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return name.equals("squeezed")
                ? "squeezed with alpha " + Words.number(alpha) + " and beta " + Words.number(beta)
                : name;
    }
}
