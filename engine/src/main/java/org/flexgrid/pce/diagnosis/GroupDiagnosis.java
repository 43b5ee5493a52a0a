package org.flexgrid.pce.diagnosis;

import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.Spectrum;

/** Says why a demand is blocked where its fibres have room, and its add/drop groups do not. */
final class GroupDiagnosis {
    private final Network network;
    private final Spectrum spectrum;
    private final Demand demand;

    private GroupDiagnosis(Network network, Spectrum spectrum, Demand demand) {
        this.network = network;
        this.spectrum = spectrum;
        this.demand = demand;
    }

    /** {@code sets} were tried for it, end in groups, and have their ports. Empty where each of them lacks room on a fibre. */
    static Optional<Blocked> of(Network network, Spectrum guarded, Demand demand, List<RouteSet> sets) {
        GroupDiagnosis diagnosis = new GroupDiagnosis(network, guarded, demand);
        return sets.stream()
                .filter(set -> set.legs().stream()
                        .noneMatch(leg -> diagnosis.onFibres(leg).isEmpty()))
                .findFirst()
                .map(diagnosis::explain);
    }

    private BitSet onFibres(Candidate leg) {
        long[] words = new long[(spectrum.slots() + 63) / 64];
        spectrum.freeStarts(leg.litFibres(), leg.width(spectrum), leg.signal().starts(), words);
        return BitSet.valueOf(words);
    }

    private static Stream<GroupChoice> ends(Candidate leg) {
        return leg.groups().stream().flatMap(ends -> ends.both().stream()).filter(end -> !end.isContentionless());
    }

    private Blocked explain(RouteSet set) {
        for (Candidate leg : set.legs()) {
            Optional<GroupChoice> full = ends(leg)
                    .filter(end -> !onFibres(leg).intersects(spectrum.groups().freeStarts(end, leg.slots())))
                    .findFirst();
            if (full.isPresent()) {
                return atOneEnd(leg, full.get());
            }
        }
        Optional<Candidate> stuck = set.legs().stream()
                .filter(leg -> leg.firstFit(spectrum) == Spectrum.NO_FIT)
                .findFirst();
        List<String> nodes = stuck.map(List::of).orElse(set.legs()).stream()
                .flatMap(GroupDiagnosis::ends)
                .map(end -> network.name(end.node()))
                .distinct()
                .collect(toList());
        String groups = "add/drop groups of " + String.join(" and ", nodes);
        String cause = stuck.map(
                        leg -> leg.route() + " has room, but none of it is free in the " + groups + " at once.")
                .orElse("its routes have room, but no slots were found at which all its lightpaths fit in the " + groups
                        + ".");
        return contention(cause, nodes.get(0), stuck.orElse(set.legs().get(0)));
    }

    private Blocked atOneEnd(Candidate leg, GroupChoice end) {
        String node = network.name(end.node());
        if (spectrum.groups().optionsWithPorts(end).length == 0) {
            return Blocked.because(
                            demand,
                            BlockReason.NO_PORT,
                            node
                                    + " has no free port in the add/drop groups in which it may end. Add one, or remove a lightpath that ends there.")
                    .atNode(node);
        }
        String groups = end.heldPorts() == end.options()
                ? "the add/drop group of its port at " + node
                : "each add/drop group of " + node + " that has a free port";
        return contention(
                leg.route() + " has room for its " + Words.count(leg.slots(), "slot")
                        + ", but only at frequencies that are in use in " + groups + ".",
                node,
                leg);
    }

    private Blocked contention(String cause, String node, Candidate leg) {
        return Blocked.because(
                        demand,
                        BlockReason.NO_SPECTRUM,
                        cause
                                + " A group allows a frequency once. Add a group, or move or remove a lightpath that ends there.")
                .along(leg.route())
                .atNode(node);
    }
}
