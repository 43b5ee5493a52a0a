package org.flexgrid.pce.plan;

import java.util.List;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.transmission.Profile;

/** Gives each demand its lightpaths or a reason. */
public final class Plan {
    private final String solver;
    private final long seed;
    private final Objective objective;
    private final Profile profile;
    private final List<Demand> demands;
    private final List<Lightpath> existing;
    private final List<Lightpath> lightpaths;
    private final List<Blocked> blocked;
    private final List<TradeOff> front;
    private final Summary summary;

    private Plan(Builder builder, Summary summary) {
        solver = builder.solver;
        seed = builder.seed;
        objective = builder.objective;
        profile = builder.profile;
        demands = builder.demands;
        existing = builder.existing;
        lightpaths = builder.lightpaths;
        blocked = builder.blocked;
        front = builder.front;
        this.summary = summary;
    }

    public static Builder builder(Objective objective, Profile profile, List<Demand> demands) {
        return new Builder(objective, profile, demands);
    }

    public String solver() {
        return solver;
    }

    public long seed() {
        return seed;
    }

    public Objective objective() {
        return objective;
    }

    public Profile profile() {
        return profile;
    }

    /** Empty where a plan from elsewhere leaves them out. */
    public List<Demand> demands() {
        return demands;
    }

    /** Lightpaths that were there already and serve none of the demands. The plan keeps clear of them. */
    public List<Lightpath> existing() {
        return existing;
    }

    public List<Lightpath> lightpaths() {
        return lightpaths;
    }

    public List<Blocked> blocked() {
        return blocked;
    }

    /** The Pareto front from which it was chosen; empty unless the solver is multi-objective. */
    public List<TradeOff> front() {
        return front;
    }

    public Materials materials() {
        return new Materials(lightpaths(), profile());
    }

    public Summary summary() {
        return summary;
    }

    public boolean hasRates() {
        return demands.stream().anyMatch(demand -> demand.gbps().isPresent());
    }

    /** What it reaches of its objective, in the unit of its bound. */
    public double value() {
        return objective.value(demands, lightpaths);
    }

    /** Collects a plan's parts. */
    public static final class Builder {
        private final Objective objective;
        private final Profile profile;
        private final List<Demand> demands;
        private String solver = "unknown";
        private long seed;
        private List<Lightpath> existing = List.of();
        private List<Lightpath> lightpaths = List.of();
        private List<Blocked> blocked = List.of();
        private List<TradeOff> front = List.of();

        private Builder(Objective objective, Profile profile, List<Demand> demands) {
            this.objective = objective;
            this.profile = profile;
            this.demands = List.copyOf(demands);
        }

        public Builder madeBy(String solverName, long solverSeed) {
            solver = solverName;
            seed = solverSeed;
            return this;
        }

        public Builder existing(List<Lightpath> others) {
            existing = List.copyOf(others);
            return this;
        }

        public Builder result(List<Lightpath> placed, List<Blocked> unplaced) {
            lightpaths = List.copyOf(placed);
            blocked = List.copyOf(unplaced);
            return this;
        }

        public Builder front(List<TradeOff> tradeOffs) {
            front = List.copyOf(tradeOffs);
            return this;
        }

        public Plan build(Summary summary) {
            return new Plan(this, summary);
        }
    }
}
