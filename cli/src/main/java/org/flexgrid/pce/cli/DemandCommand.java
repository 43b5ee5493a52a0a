package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.Element;
import org.jspecify.annotations.Nullable;

/** A command that takes one demand. */
public abstract class DemandCommand extends FlexgridCommand {
    @Argument(
            index = 0,
            name = "source",
            required = true,
            description = "A node's name, its device id, or an add/drop port as device/port")
    @Completion(NodeCompleter.class)
    private String source;

    @Argument(index = 1, name = "target", required = true, description = "The other end")
    @Completion(NodeCompleter.class)
    private String target;

    @Argument(index = 2, name = "gbps", description = "The rate in Gb/s")
    private @Nullable String gbps;

    @Option(name = "--slots", description = "A fixed width in slots of 12.5 GHz, with no mode")
    private @Nullable String slots;

    @Option(name = "--one-way", description = "Light only the fibres from source to target")
    private boolean oneWay;

    @Option(name = "--id", description = "The connection's id; by default, the next of c1, c2...")
    private @Nullable String id;

    @Option(name = "--protection", description = "none (default), 1+1, or squeezed with --alpha and --beta")
    @Completion(
            value = StringsCompleter.class,
            values = {"none", "1+1", "squeezed"})
    private @Nullable String protection;

    @Option(name = "--alpha", description = "The share of the rate that squeezed protection reserves on top")
    private @Nullable String alpha;

    @Option(name = "--beta", description = "The share of the rate that a failure may cost")
    private @Nullable String beta;

    @Option(name = "--disjoint", description = "What protected routes may not share: link (default), node or srlg")
    @Completion(
            value = StringsCompleter.class,
            values = {"link", "node", "srlg"})
    private @Nullable String disjoint;

    @Option(name = "--pinned", description = "Never move it, to restore it or to defragment")
    private boolean pinned;

    @Option(name = "--include", multiValued = true, description = "A node to pass; repeat it for several, in order")
    @Completion(NodeCompleter.class)
    private @Nullable List<String> include;

    @Option(name = "--exclude", multiValued = true, description = "A node or a link to avoid; repeat it for several")
    @Completion(NodeCompleter.class)
    private @Nullable List<String> exclude;

    @Option(name = "--max-km", description = "The longest that its route may be")
    private @Nullable String maxKm;

    @Option(name = "--first-slot", description = "The slot at which it must start")
    private @Nullable String firstSlot;

    @Option(
            name = "--max-carriers",
            description = "The most transceivers that each of its lightpaths may have at an end")
    private @Nullable String maxCarriers;

    Element demand(FlexgridService service) {
        NodeCompleter nodes = new NodeCompleter();
        Map<String, @Nullable String> values = new HashMap<>(Map.of(
                "source",
                nodes.meant(source, service),
                "target",
                nodes.meant(target, service),
                "direction",
                oneWay ? "one-way" : "both"));
        values.put("gbps", gbps);
        values.put("slots", slots);
        values.put("id", id);
        values.put(
                "include",
                include == null
                        ? null
                        : include.stream()
                                .map(name -> nodes.meant(name, service))
                                .collect(joining("|")));
        values.put(
                "exclude",
                exclude == null
                        ? null
                        : exclude.stream()
                                .map(name -> new LinkCompleter().meant(nodes.meant(name, service), service))
                                .collect(joining("|")));
        values.put("maxKm", maxKm);
        values.put("firstSlot", firstSlot);
        values.put("maxCarriers", maxCarriers);
        values.put("protection", protection);
        values.put("alpha", alpha);
        values.put("beta", beta);
        values.put("disjoint", disjoint);
        values.put("pinned", String.valueOf(pinned));
        return Element.of("arguments", values);
    }
}
