package org.flexgrid.netconf.onos;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.CrossConnect;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.Settings;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.DefaultFlowEntry;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowEntry.FlowEntryState;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleOperations;

/** Compares a device's channels with the rules that ONOS lists for it. A device holds no rules, and nothing is cached. */
final class RuleTable {
    private final DeviceId device;
    private final Onos onos;

    RuleTable(DeviceId device, Onos onos) {
        this.device = device;
        this.onos = onos;
    }

    /** Whether the rule only stands for spectrum that others use. */
    boolean isOfOthers(FlowRule rule) {
        return rule.appId() == onos.application.id();
    }

    private List<FlowEntry> listed() {
        return Tools.stream(onos.rules.getFlowEntries(device)).collect(toList());
    }

    private static boolean isLeaving(FlowEntry entry) {
        return entry.state() == FlowEntryState.PENDING_REMOVE || entry.state() == FlowEntryState.REMOVED;
    }

    Set<CrossConnect> wanted() {
        return wanted(listed());
    }

    private Set<CrossConnect> wanted(List<FlowEntry> listed) {
        return listed.stream()
                .filter(entry -> !isLeaving(entry) && !isOfOthers(entry))
                .flatMap(entry -> Rules.crossConnect(entry).stream())
                .collect(toSet());
    }

    /** One that is half made is missing while it is wanted, so that ONOS sends it again, and there while it is not. */
    private boolean isThere(FlowEntry entry, Channels channels, Set<CrossConnect> wanted) {
        if (isOfOthers(entry)) {
            return !isLeaving(entry);
        }
        return Rules.crossConnect(entry)
                .filter(made -> isLeaving(entry)
                        ? channels.ours().contains(made) && !wanted.contains(made)
                        : channels.complete().contains(made))
                .isPresent();
    }

    /** Each in the form in which ONOS lists it. ONOS would remove and add one that differed in any way. */
    List<FlowEntry> entries(Equipment equipment, Channels channels) {
        List<FlowEntry> listed = listed();
        Set<CrossConnect> wanted = wanted(listed);
        Set<CrossConnect> unlisted = new HashSet<>(channels.ours());
        listed.forEach(entry -> Rules.crossConnect(entry).ifPresent(unlisted::remove));
        List<FlowEntry> entries = new ArrayList<>();
        unlisted.forEach(made -> entries.add(present(Rules.of(device, equipment, made, onos.intents))));
        listed.stream().filter(entry -> isThere(entry, channels, wanted)).forEach(entry -> entries.add(present(entry)));
        return entries;
    }

    private static FlowEntry present(FlowRule rule) {
        return new DefaultFlowEntry(rule, FlowEntryState.ADDED);
    }

    /** Tells ONOS of the rules that have come and gone, and gives those that the device has had and now lacks. */
    List<FlowEntry> report(Channels channels) {
        List<FlowEntry> listed = listed();
        Set<CrossConnect> wanted = wanted(listed);
        List<FlowEntry> added = new ArrayList<>();
        List<FlowEntry> lost = new ArrayList<>();
        for (FlowEntry entry : listed) {
            boolean isThere = isThere(entry, channels, wanted);
            if (isThere && entry.state() == FlowEntryState.PENDING_ADD) {
                added.add(present(entry));
            } else if (!isThere && isLeaving(entry)) {
                onos.ruleReports.flowRemoved(new DefaultFlowEntry(entry, FlowEntryState.REMOVED));
            } else if (!isThere && entry.state() == FlowEntryState.ADDED) {
                lost.add(entry);
            }
        }
        if (!added.isEmpty()) {
            onos.ruleReports.pushFlowMetricsWithoutFlowMissing(device, added);
        }
        listOthers(listed, channels);
        return lost;
    }

    private void listOthers(List<FlowEntry> listed, Channels channels) {
        Set<FlowRule> inUse = channels.others().stream()
                .flatMap(use -> use.channel().inWholeSlots().within(Settings.WIDEST_BAND).stream()
                        .map(slots -> Rules.inUse(device, use.in(), slots, onos.application)))
                .collect(toSet());
        Set<FlowRule> shown = listed.stream()
                .filter(entry -> isOfOthers(entry) && !isLeaving(entry))
                .collect(toSet());
        if (!shown.equals(inUse)) {
            FlowRuleOperations.Builder changes = FlowRuleOperations.builder();
            Sets.difference(inUse, shown).forEach(changes::add);
            Sets.difference(shown, inUse).forEach(changes::remove);
            onos.rules.apply(changes.build());
        }
    }
}
