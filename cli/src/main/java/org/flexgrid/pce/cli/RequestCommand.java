package org.flexgrid.pce.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.flexgrid.pce.app.service.FlexgridService;
import org.jspecify.annotations.Nullable;

/** The options that the commands to ask for a connection and to change one share. */
public abstract class RequestCommand extends FlexgridCommand {
    @Option(name = "--slots", description = "A fixed width in slots of 12.5 GHz, with no mode")
    private @Nullable String slots;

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

    @Option(name = "--priority", description = "From -1000 to 1000; restoration takes the higher ones first")
    private @Nullable String priority;

    @Option(name = "--label", multiValued = true, description = "key=value; repeat it for several")
    private @Nullable List<String> labels;

    /** By the keys of a demand. The caller may add more. */
    Map<String, @Nullable List<String>> options(FlexgridService service) {
        NodeCompleter nodes = new NodeCompleter();
        Map<String, @Nullable List<String>> values = new HashMap<>();
        values.put("slots", one(slots));
        values.put("include", nodes.meant(include, service));
        values.put("exclude", new LinkCompleter().meant(nodes.meant(exclude, service), service));
        values.put("maxKm", one(maxKm));
        values.put("firstSlot", one(firstSlot));
        values.put("maxCarriers", one(maxCarriers));
        values.put("protection", one(protection));
        values.put("alpha", one(alpha));
        values.put("beta", one(beta));
        values.put("disjoint", one(disjoint));
        values.put("priority", one(priority));
        values.put("label", labels);
        return values;
    }
}
