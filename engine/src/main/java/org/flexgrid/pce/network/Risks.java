package org.flexgrid.pce.network;

import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers the single failures of a network: its links, then its nodes, then its shared-risk groups. */
public final class Risks {
    private final Network network;
    private final Disjoint disjoint;
    private final List<String> groups;

    public Risks(Network network, Disjoint disjoint) {
        this.network = network;
        this.disjoint = disjoint;
        this.groups = disjoint == Disjoint.SRLG ? groupsOf(network) : List.of();
    }

    /** The names of its shared-risk groups, in alphabetical order. */
    public static List<String> groupsOf(Network network) {
        return IntStream.range(0, network.linkCount())
                .boxed()
                .flatMap(link -> network.traits(link).riskGroups().stream())
                .distinct()
                .sorted()
                .collect(toList());
    }

    /** The failures that stop light which passes these fibres on its way to the target. Its ends are left out. */
    public BitSet of(int[] fibres, int target) {
        BitSet risks = new BitSet();
        for (int fibre : fibres) {
            risks.set(Network.linkOf(fibre));
            if (disjoint == Disjoint.NODE && network.to(fibre) != target) {
                risks.set(network.linkCount() + network.to(fibre));
            } else if (disjoint == Disjoint.SRLG) {
                network.traits(Network.linkOf(fibre))
                        .riskGroups()
                        .forEach(group -> risks.set(
                                network.linkCount() + network.nodeCount() + Collections.binarySearch(groups, group)));
            }
        }
        return risks;
    }

    /** The costs, made infinite on each fibre that shares a risk with these. */
    public double[] avoiding(int[] fibres, int target, double[] fibreCosts) {
        return avoiding(of(fibres, target), target, fibreCosts);
    }

    /** The costs, made infinite on each fibre that has one of these risks. */
    public double[] avoiding(BitSet shared, int target, double[] fibreCosts) {
        double[] costs = fibreCosts.clone();
        for (int fibre = 0; fibre < costs.length; fibre++) {
            if (disjoint == Disjoint.LINK
                    ? shared.get(Network.linkOf(fibre))
                    : of(new int[] {fibre}, target).intersects(shared)) {
                costs[fibre] = Double.POSITIVE_INFINITY;
            }
        }
        return costs;
    }

    /** "a cut of A-B", "the loss of X", or "the loss of the risk group duct". */
    public String describe(int risk) {
        int node = risk - network.linkCount();
        return node < 0
                ? "a cut of " + network.linkId(risk)
                : node < network.nodeCount()
                        ? "the loss of " + network.name(node)
                        : "the loss of the risk group " + groups.get(node - network.nodeCount());
    }
}
