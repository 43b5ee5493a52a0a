package org.flexgrid.pce.milp.grooming;

import static java.util.stream.Collectors.toMap;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.milp.OrTools;
import org.flexgrid.pce.network.Network;

/**
 * The MILP of Assis, Almeida and Waldman, equations 3.1 to 3.15, over a given set of lightpaths. Unlike the paper's, a cut
 * takes both fibres of a link, and each big M is the tightest that holds. Amounts are in Gb/s.
 */
final class GroomingModel {
    private static final double NEGLIGIBLE = 1e-6;

    private final MPSolver solver;
    private final Network network;
    private final Fibres fibres;
    private final List<Demand> demands;
    private final List<Pipe> pipes;
    /** Lambda, by demand and lightpath. */
    private final MPVariable[][] flows;
    /** P and A, by lightpath and its fibre. */
    private final MPVariable[][] loads;

    private final MPVariable[][] passes;

    /** The demands are one-way. */
    GroomingModel(Network network, Fibres fibres, List<Demand> demands, List<Pipe> pipes) {
        OrTools.load();
        this.solver = MPSolver.createSolver("SCIP");
        this.network = network;
        this.fibres = fibres;
        this.demands = demands;
        this.pipes = pipes;
        this.flows = demands.stream()
                .map(demand -> solver.makeNumVarArray(pipes.size(), 0, most(demand)))
                .toArray(MPVariable[][]::new);
        this.loads = pipes.stream()
                .map(pipe -> solver.makeNumVarArray(pipe.fibres.length, 0, fibres.capacityGbps()))
                .toArray(MPVariable[][]::new);
        this.passes = pipes.stream()
                .map(pipe -> solver.makeBoolVarArray(pipe.fibres.length))
                .toArray(MPVariable[][]::new);
        IntStream.range(0, demands.size()).forEach(this::routeDemand);
        IntStream.range(0, pipes.size()).forEach(this::routeLightpath);
        limitAndPriceFibres();
        // With one fibre a lightpath, equation 3.8 is enough: traffic never gains by crossing a link both ways.
        if (pipes.stream().anyMatch(pipe -> pipe.fibres.length > 1)) {
            IntStream.range(0, demands.size())
                    .filter(demand -> demands.get(demand).isProtected())
                    .forEach(this::keepLightpathsApart);
        }
    }

    /** Equation 3.8. */
    private static double most(Demand demand) {
        return (demand.protection().alpha() + demand.protection().beta()) * demand.amount();
    }

    /** Equations 3.2 and 3.7. */
    private void routeDemand(int number) {
        Demand demand = demands.get(number);
        double reserved = (1 + demand.protection().alpha()) * demand.amount();
        MPConstraint[] outflows = balances();
        outflows[network.node(demand.source())].setBounds(reserved, reserved);
        outflows[network.node(demand.target())].setBounds(-reserved, -reserved);
        for (int i = 0; i < pipes.size(); i++) {
            Pipe pipe = pipes.get(i);
            outflows[pipe.from].setCoefficient(flows[number][i], 1);
            outflows[pipe.to].setCoefficient(flows[number][i], -1);
            // Implied by equation 3.6, but it is what gives the LP a useful bound.
            MPConstraint lit = solver.makeConstraint(-MPSolver.infinity(), 0);
            lit.setCoefficient(flows[number][i], 1);
            for (int k = 0; k < pipe.fibres.length; k++) {
                if (network.from(pipe.fibres[k]) == pipe.from) {
                    lit.setCoefficient(passes[i][k], -most(demand));
                }
            }
        }
    }

    private MPConstraint[] balances() {
        return Stream.generate(() -> solver.makeConstraint(0, 0))
                .limit(network.nodeCount())
                .toArray(MPConstraint[]::new);
    }

    /** Equations 3.3, 3.4 and 3.6. */
    private void routeLightpath(int number) {
        Pipe pipe = pipes.get(number);
        MPConstraint[] outflows = balances();
        for (MPVariable[] flow : flows) {
            outflows[pipe.from].setCoefficient(flow[number], -1);
            outflows[pipe.to].setCoefficient(flow[number], 1);
        }
        for (int k = 0; k < pipe.fibres.length; k++) {
            outflows[network.from(pipe.fibres[k])].setCoefficient(loads[number][k], 1);
            outflows[network.to(pipe.fibres[k])].setCoefficient(loads[number][k], -1);
            MPConstraint lit = solver.makeConstraint(-MPSolver.infinity(), 0);
            lit.setCoefficient(loads[number][k], 1);
            lit.setCoefficient(passes[number][k], -Math.max(0, fibres.capacityGbps() - fibres.guardGbps()));
        }
    }

    /** Equations 3.5 and 3.1, the latter without its constant divisor. */
    private void limitAndPriceFibres() {
        Map<Integer, MPConstraint> capacities = new HashMap<>();
        for (int i = 0; i < pipes.size(); i++) {
            for (int k = 0; k < loads[i].length; k++) {
                int fibre = pipes.get(i).fibres[k];
                MPConstraint capacity =
                        capacities.computeIfAbsent(fibre, key -> solver.makeConstraint(0, fibres.capacityGbps()));
                capacity.setCoefficient(loads[i][k], 1);
                capacity.setCoefficient(passes[i][k], fibres.guardGbps());
                solver.objective().setCoefficient(loads[i][k], km(fibre));
                solver.objective().setCoefficient(passes[i][k], fibres.guardGbps() * km(fibre));
            }
        }
        solver.objective().setMinimization();
    }

    /** A fibre of no length would be free to go round in circles on. */
    private double km(int fibre) {
        return Math.max(0.001, network.lengthKm(fibre));
    }

    /** Equations 3.9, 3.11 and 3.15, with one w for both fibres of a link. Its upper limits, 3.12 and 3.13, never bind. */
    private void keepLightpathsApart(int demand) {
        MPConstraint[] onLink = Stream.generate(() -> solver.makeConstraint(0, 1))
                .limit(network.linkCount())
                .toArray(MPConstraint[]::new);
        for (int i = 0; i < pipes.size(); i++) {
            MPVariable carries = solver.makeBoolVar("");
            MPConstraint used = solver.makeConstraint(-MPSolver.infinity(), 0);
            used.setCoefficient(flows[demand][i], 1);
            used.setCoefficient(carries, -most(demands.get(demand)));
            Map<Integer, MPVariable> crosses = new HashMap<>();
            for (int k = 0; k < passes[i].length; k++) {
                int link = Network.linkOf(pipes.get(i).fibres[k]);
                MPVariable both = crosses.computeIfAbsent(link, key -> solver.makeNumVar(0, 1, ""));
                onLink[link].setCoefficient(both, 1);
                MPConstraint product = solver.makeConstraint(-1, MPSolver.infinity());
                product.setCoefficient(both, 1);
                product.setCoefficient(carries, -1);
                product.setCoefficient(passes[i][k], -1);
            }
        }
    }

    /** Fixes A: these lightpaths are lit on all their fibres. */
    void requireLit(Collection<Pipe> lit) {
        IntStream.range(0, pipes.size())
                .filter(i -> lit.contains(pipes.get(i)))
                .forEach(i -> Stream.of(passes[i]).forEach(pass -> pass.setLb(1)));
    }

    /**
     * Empty where there is no solution. The model cannot be used again.
     *
     * @throws IllegalStateException where time runs out before one is found
     */
    Optional<Grooming> solve(Duration limit) {
        try {
            MPSolverParameters parameters = new MPSolverParameters();
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            solver.setTimeLimit(limit.toMillis());
            MPSolver.ResultStatus status = solver.solve(parameters);
            if (status == MPSolver.ResultStatus.INFEASIBLE) {
                return Optional.empty();
            }
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
                throw new IllegalStateException("No solution was found in " + limit.toSeconds()
                        + " s. Give it more time, or use a smaller model.");
            }
            return Optional.of(solution());
        } finally {
            solver.delete();
        }
    }

    private Grooming solution() {
        Map<Pipe, Map<Integer, Double>> lightpaths = new LinkedHashMap<>();
        Map<Demand, Map<Pipe, Double>> routed = new LinkedHashMap<>();
        for (int i = 0; i < pipes.size(); i++) {
            for (int k = 0; k < loads[i].length; k++) {
                if (loads[i][k].solutionValue() > NEGLIGIBLE || passes[i][k].lb() > 0) {
                    lightpaths
                            .computeIfAbsent(pipes.get(i), key -> new TreeMap<>())
                            .put(pipes.get(i).fibres[k], loads[i][k].solutionValue());
                }
            }
        }
        for (int demand = 0; demand < flows.length; demand++) {
            MPVariable[] flow = flows[demand];
            routed.put(
                    demands.get(demand),
                    IntStream.range(0, flow.length)
                            .filter(i -> flow[i].solutionValue() > NEGLIGIBLE)
                            .boxed()
                            .collect(toMap(pipes::get, i -> flow[i].solutionValue(), Double::sum, LinkedHashMap::new)));
        }
        double whole = fibres.capacityGbps()
                * Pipe.existing(network).mapToDouble(this::km).sum();
        return new Grooming(
                lightpaths,
                routed,
                solver.objective().value() / whole,
                Math.max(0, solver.objective().bestBound()) / whole);
    }
}
