package org.flexgrid.pce.milp;

import static java.util.stream.Collectors.toSet;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.spectrum.Spectrum;

/** Each demand takes one whole route, any route, at its narrowest width, and no slot has a position. Every plan satisfies it. */
final class FlowModel {
    private final CpModel model = CpSat.newModel();
    private final Instance instance;
    private final Network network;
    private final LinearExprBuilder[] loads;
    private final LinearExprBuilder[] ports;
    private final LinearExprBuilder worth = LinearExpr.newBuilder();

    private FlowModel(Instance instance) {
        this.instance = instance;
        this.network = instance.problem().network();
        this.loads = sums(network.fibreCount());
        this.ports = sums(network.nodeCount());
    }

    private static LinearExprBuilder[] sums(int count) {
        return Stream.generate(LinearExpr::newBuilder).limit(count).toArray(LinearExprBuilder[]::new);
    }

    static CpModel of(Instance instance, SpectrumAssignment hint) {
        FlowModel flows = new FlowModel(instance);
        IntStream.range(0, instance.size())
                .filter(demand -> instance.problem().objective() == Objective.SPECTRUM
                        ? instance.isPlaceable(demand)
                        : instance.problem()
                                .routing()
                                .narrowest(instance.demand(demand))
                                .isPresent())
                .forEach(demand -> flows.addDemand(demand, hint));
        flows.addCapacities(hint);
        return flows.model;
    }

    private void addDemand(int number, SpectrumAssignment hint) {
        Demand demand = instance.demand(number);
        int width = instance.problem().routing().narrowest(demand).orElseThrow()
                + instance.problem().profile().guardSlots();
        BoolVar served = model.newBoolVar("");
        model.addHint(served, hint.isPlaced(number));
        if (instance.problem().objective() == Objective.SPECTRUM) {
            model.addEquality(served, 1);
        }
        worth.addTerm(served, CpSat.scaledWorth(instance, number));
        ports[instance.source(number)].add(served);
        ports[instance.target(number)].add(served);
        LinearExprBuilder[] outflows = sums(network.nodeCount());
        outflows[instance.source(number)].addTerm(served, -1);
        outflows[instance.target(number)].add(served);
        Set<Integer> hinted = hint.isPlaced(number)
                ? Arrays.stream(hint.chosen(number).route().fibres()).boxed().collect(toSet())
                : Set.of();
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            if (network.carries(fibre, demand.direction())
                    && !demand.constraints().bars(network, fibre)
                    && network.to(fibre) != instance.source(number)
                    && network.from(fibre) != instance.target(number)) {
                BoolVar passes = model.newBoolVar("");
                model.addHint(passes, hinted.contains(fibre));
                outflows[network.from(fibre)].add(passes);
                outflows[network.to(fibre)].addTerm(passes, -1);
                loads[fibre].addTerm(passes, width);
                loads[Network.reverse(fibre)].addTerm(passes, demand.direction() == Direction.BOTH ? width : 0);
            }
        }
        Stream.of(outflows).forEach(outflow -> model.addEquality(outflow, 0));
    }

    private void addCapacities(SpectrumAssignment hint) {
        Spectrum used = instance.guardedSpectrum();
        IntStream.range(0, loads.length)
                .forEach(fibre -> model.addLessOrEqual(loads[fibre], used.slots() - used.usedCount(fibre)));
        IntStream.range(0, ports.length)
                .forEach(node -> model.addLessOrEqual(
                        ports[node], Math.max(0, instance.freePorts().addDrop(node))));
        if (instance.problem().objective() == Objective.SERVED) {
            model.maximize(worth);
        } else {
            IntVar top = model.newIntVar(0, used.slots(), "");
            model.addHint(top, hint.totals().spectrumSlots());
            Stream.of(loads)
                    .forEach(load -> model.addLessOrEqual(
                            load,
                            LinearExpr.affine(
                                    top, 1, instance.problem().profile().guardSlots())));
            model.minimize(top);
        }
    }
}
