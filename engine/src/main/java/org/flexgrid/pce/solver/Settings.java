package org.flexgrid.pce.solver;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.routing.RouteOrder;

/** Which solver runs, on how many routes, and for how long. Immutable, and checked when it is built. */
public final class Settings {

    private static final int MAX_THREADS = 256;
    private static final Duration MAX_TIME = Duration.ofDays(7);

    private final SolverType type;
    private final Solver solver;
    private final int k;
    private final RouteOrder order;
    private final long seed;
    private final int threads;
    private final Optional<Duration> timeLimit;
    private final OptionalLong steps;

    private Settings(Builder builder) {
        type = builder.type;
        solver = type.create(builder.options);
        k = builder.k.orElse(type.defaultK());
        if (builder.order.isPresent() && type.defaultOrder().isEmpty()) {
            throw new InputException(
                    "the solver " + type.name() + " ranks routes by their prices, so it takes no order.");
        }
        order = builder.order.or(type::defaultOrder).orElse(RouteOrder.KM);
        seed = builder.seed;
        threads = builder.threads;
        timeLimit = builder.timeLimit;
        steps = builder.steps;
    }

    public static Builder builder(SolverType solver) {
        return new Builder(solver);
    }

    public String solverName() {
        return type.name();
    }

    Solver solver() {
        return solver;
    }

    /** How many candidate routes each demand has. */
    public int k() {
        return k;
    }

    public RouteOrder order() {
        return order;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    public Optional<Duration> timeLimit() {
        return timeLimit;
    }

    public OptionalLong steps() {
        return steps;
    }

    /** Starts from the solver's defaults, seed 1 and every core. */
    public static final class Builder {
        private final Map<String, String> options = new TreeMap<>();
        private SolverType type;
        private OptionalInt k = OptionalInt.empty();
        private Optional<RouteOrder> order = Optional.empty();
        private long seed = 1;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Optional<Duration> timeLimit = Optional.empty();
        private OptionalLong steps = OptionalLong.empty();

        private Builder(SolverType type) {
            this.type = type;
        }

        public Builder solver(SolverType other) {
            type = other;
            return this;
        }

        /** Sets one of the solver's own {@linkplain SolverType#options options}. */
        public Builder option(String name, String value) {
            options.put(name, value);
            return this;
        }

        public Builder k(int routes) {
            requireRange("k", routes, Limits.CANDIDATE_ROUTES);
            k = OptionalInt.of(routes);
            return this;
        }

        public Builder order(RouteOrder routeOrder) {
            order = Optional.of(routeOrder);
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder threads(int count) {
            requireRange("threads", count, MAX_THREADS);
            threads = count;
            return this;
        }

        public Builder timeLimit(Duration limit) {
            if (limit.isNegative() || limit.isZero() || limit.compareTo(MAX_TIME) > 0) {
                throw new InputException("the time limit must be above 0 and at most " + MAX_TIME.toDays() + " days.");
            }
            timeLimit = Optional.of(limit);
            return this;
        }

        /** A budget that, unlike time, gives the same plan for the same seed. */
        public Builder steps(long count) {
            requireRange("steps", count, Long.MAX_VALUE);
            steps = OptionalLong.of(count);
            return this;
        }

        public Settings build() {
            return new Settings(this);
        }

        private static void requireRange(String name, long value, long max) {
            if (value < 1 || value > max) {
                throw new InputException(
                        name + " is " + value + "; it must be at " + (value < 1 ? "least 1." : "most " + max + "."));
            }
        }
    }
}
