package org.flexgrid.pce.milp.grooming;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.diagnosis.InfeasibilityDiagnosis;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profiles;

/** Solves the paper's model for one network, in one of three ways. docs/protection.md compares them. */
public final class Groomer {
    /** Demands x lightpaths, and for the full model x links too. */
    private static final long MOST_VARIABLES = 250_000;

    private final Network network;
    private final Fibres fibres;
    private final Duration limit;
    private final List<Pipe> direct;
    private final Consumer<String> notes;

    /** Which lightpaths the model may choose among. */
    public enum Method {
        /** One along each fibre. Grooming is free, so cutting a longer lightpath at each node never costs more: the optimum is the same. */
        DIRECT,
        /** Any, as in the paper. */
        FULL,
        /** The paper's heuristic: those that the traffic would have with no protection. */
        TWO_STEP
    }

    /** The limit is for each model that is solved. */
    public Groomer(Network network, Fibres fibres, Duration limit, Consumer<String> notes) {
        this.network = network;
        this.fibres = fibres;
        this.limit = limit;
        this.direct = Pipe.direct(network);
        this.notes = notes;
    }

    /** The paper's traffic: the same rate from each node to each other. */
    public static List<Demand> allPairs(Network network, double gbps) {
        List<Demand> demands = new ArrayList<>();
        for (int source = 0; source < network.nodeCount(); source++) {
            for (int target = source + 1; target < network.nodeCount(); target++) {
                demands.add(
                        Demand.ofRate("d" + (demands.size() + 1), network.name(source), network.name(target), gbps));
            }
        }
        return demands;
    }

    /**
     * A two-way demand counts as one each way.
     *
     * @throws InputException where the demands cannot be carried, or are not of the model's kind
     */
    public Grooming solve(List<Demand> demands, Method method) {
        demands.forEach(this::requireFit);
        List<Demand> oneWay = demands.stream().flatMap(Groomer::eachWay).collect(toList());
        long size = (long) oneWay.size()
                * network.fibreCount()
                * (method == Method.FULL ? (long) network.nodeCount() * network.nodeCount() : 1);
        if (size > MOST_VARIABLES) {
            throw new InputException(
                    "the model would have about " + size + " variables, and the limit is " + MOST_VARIABLES + ". "
                            + (method == Method.FULL ? "The method direct has the same optimum." : "Use pce plan."));
        }
        if (method == Method.TWO_STEP) {
            return inTwoSteps(oneWay);
        }
        return orRefuse(new GroomingModel(network, fibres, oneWay, method == Method.FULL ? Pipe.all(network) : direct)
                .solve(limit));
    }

    private Grooming inTwoSteps(List<Demand> demands) {
        Grooming unprotected = orRefuse(new GroomingModel(
                        network,
                        fibres,
                        demands.stream()
                                .map(demand -> demand.with(Protection.NONE))
                                .collect(toList()),
                        direct)
                .solve(limit));
        List<Pipe> chosen = List.copyOf(unprotected.lightpaths().keySet());
        return keeping(chosen, chosen, demands).orElseGet(() -> {
            notes.accept("The lightpaths of the unprotected model cannot give the protection "
                    + demands.get(0).protection() + ", so the second step adds some.");
            return orRefuse(keeping(chosen, direct, demands));
        });
    }

    private Optional<Grooming> keeping(List<Pipe> kept, List<Pipe> allowed, List<Demand> demands) {
        GroomingModel model = new GroomingModel(network, fibres, demands, allowed);
        model.requireLit(kept);
        return model.solve(limit);
    }

    private static Grooming orRefuse(Optional<Grooming> solution) {
        return solution.orElseThrow(() -> new InputException(
                "the fibres have too little spectrum for this traffic. Give them more, or lower the rates."));
    }

    private void requireFit(Demand demand) {
        if (demand.slots().isPresent()
                || demand.protection().disjoint() != Disjoint.LINK
                || !demand.constraints().equals(Constraints.NONE)) {
            throw new InputException(
                    demand.id()
                            + ": the paper's model takes a rate and protection against the cut of a link. It has no slots, constraints, node or srlg; use pce plan.");
        }
        Problem problem = new Problem(network, Profiles.OFDM, List.of());
        InfeasibilityDiagnosis.of(
                        problem, new RouteSetFinder(problem), demand.sized(OptionalDouble.empty(), OptionalInt.of(2)))
                .ifPresent(blocked -> {
                    throw new InputException(blocked.message());
                });
    }

    private static Stream<Demand> eachWay(Demand demand) {
        Demand out = new Demand(
                        demand.id(),
                        demand.source(),
                        demand.target(),
                        demand.gbps(),
                        OptionalInt.empty(),
                        Direction.ONE_WAY)
                .with(demand.protection());
        return demand.direction() == Direction.BOTH
                ? Stream.of(out, out.between(demand.target(), demand.source()))
                : Stream.of(out);
    }
}
