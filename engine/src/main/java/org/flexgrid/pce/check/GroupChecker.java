package org.flexgrid.pce.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.GroupLimit;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.Spectrum;

/** The part of {@link PlanChecker} that asks whether each add/drop group has the ports, and has each frequency only once. */
final class GroupChecker {
    private final Network network;
    private final Spectrum taken;
    private final Consumer<String> fault;

    /** By node and group. */
    private final Map<List<Integer>, Integer> portsUsed = new LinkedHashMap<>();

    private final Map<List<Integer>, List<Lightpath>> added = new HashMap<>();
    private final Map<List<Integer>, List<Lightpath>> dropped = new HashMap<>();

    GroupChecker(Network network, Spectrum taken, Consumer<String> fault) {
        this.network = network;
        this.taken = taken;
        this.fault = fault;
    }

    /** The lightpaths' nodes must be in the network. The constraints are those of their demand. */
    void check(List<Lightpath> lightpaths, Constraints constraints) {
        boolean known = true;
        for (Lightpath lightpath : lightpaths) {
            boolean both = lightpath.direction() == Direction.BOTH;
            known &= checkEnd(lightpath, lightpath.source(), lightpath.sourceGroup(), true, both);
            known &= checkEnd(lightpath, lightpath.target(), lightpath.targetGroup(), both, true);
        }
        if (known && network.hasAddDropGroups()) {
            countPorts(lightpaths, constraints);
        }
    }

    /** Gives false where the node has no such group. */
    private boolean checkEnd(Lightpath lightpath, String name, int group, boolean adds, boolean drops) {
        int node = network.node(name);
        if (group > network.nodes().get(node).addDropGroups().size()) {
            fault.accept(lightpath.demand() + ": " + name + " has no add/drop group " + group + ".");
            return false;
        }
        if (group != GroupChoice.NO_GROUP && adds) {
            checkSide(lightpath, node, group, true);
        }
        if (group != GroupChoice.NO_GROUP && drops) {
            checkSide(lightpath, node, group, false);
        }
        return true;
    }

    private void checkSide(Lightpath lightpath, int node, int group, boolean adds) {
        String where =
                " in the add/drop group " + group + " of " + network.name(node) + ", which allows a frequency once.";
        int first = lightpath.firstSlot();
        int end = first + lightpath.slots();
        List<Lightpath> earlier =
                (adds ? added : dropped).computeIfAbsent(List.of(node, group), key -> new ArrayList<>());
        earlier.stream()
                .filter(other -> other.firstSlot() < end && first < other.firstSlot() + other.slots())
                .forEach(other -> fault.accept(lightpath.demand() + ": it overlaps " + other.demand() + where));
        earlier.add(lightpath);
        if (taken.groups().usedSlots(node, group, adds).stream().anyMatch(slot -> slot >= first && slot < end)) {
            fault.accept(lightpath.demand() + ": its slots are in use" + where);
        }
    }

    private void countPorts(List<Lightpath> lightpaths, Constraints constraints) {
        Map<String, List<Integer>> ends = new LinkedHashMap<>();
        for (List<Lightpath> chain : ServedDemand.chains(lightpaths)) {
            Lightpath last = chain.get(chain.size() - 1);
            ends.computeIfAbsent(chain.get(0).source(), key -> new ArrayList<>())
                    .add(chain.get(0).sourceGroup());
            ends.computeIfAbsent(last.target(), key -> new ArrayList<>()).add(last.targetGroup());
            for (int i = 1; i < chain.size(); i++) {
                Lightpath next = chain.get(i);
                List<Integer> sides = List.of(chain.get(i - 1).targetGroup(), next.sourceGroup());
                constraints
                        .groupLimit(next.source())
                        .filter(limit -> !limit.held().equals(sides))
                        .ifPresent(limit -> fault.accept(next.demand() + ": the regenerator at " + next.source()
                                + " lies in other add/drop groups."));
            }
        }
        ends.forEach((name, groups) -> {
            int node = network.node(name);
            Optional<GroupLimit> limit = constraints.groupLimit(name);
            if (network.nodes().get(node).addDropGroups().isEmpty()) {
                return;
            }
            if (limit.isPresent()
                    && !(limit.get().held().stream().allMatch(groups::remove)
                            && groups.stream().allMatch(limit.get()::allows))) {
                fault.accept(lightpaths.get(0).demand() + ": it does not end in the add/drop groups of its ports at "
                        + name + ".");
            }
            groups.forEach(group -> portsUsed.merge(List.of(node, group), 1, Integer::sum));
        });
    }

    /** Call it after all lightpaths. */
    void checkPorts() {
        portsUsed.forEach((key, used) -> {
            String name = network.name(key.get(0));
            int free = taken.groups().freePorts(key.get(0), key.get(1));
            String lack = Words.count(Math.max(0, free), "free port") + " for " + Words.count(used, "lightpath");
            if (used > free) {
                fault.accept(
                        key.get(1) == GroupChoice.NO_GROUP
                                ? "Outside its add/drop groups, " + name + " has " + lack
                                        + ". A lightpath in a group must name it in sourceGroup or targetGroup."
                                : "The add/drop group " + key.get(1) + " of " + name + " has " + lack + ".");
            }
        });
    }
}
