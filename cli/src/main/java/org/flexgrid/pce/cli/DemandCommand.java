package org.flexgrid.pce.cli;

import java.util.List;
import java.util.Map;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.Element;
import org.jspecify.annotations.Nullable;

/** A command that takes one demand. */
public abstract class DemandCommand extends RequestCommand {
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

    @Option(name = "--one-way", description = "Light only the fibres from source to target")
    private boolean oneWay;

    @Option(name = "--id", description = "The connection's id; by default, the next of c1, c2...")
    private @Nullable String id;

    @Option(name = "--pinned", description = "Never move it, to restore it, to drain or to defragment")
    private boolean pinned;

    @Option(
            name = "--revertive",
            description = "Take it back to its home route by itself after a restoration or a drain")
    private boolean revertive;

    Element demand(FlexgridService service) {
        Map<String, @Nullable List<String>> values = options(service);
        values.put("source", one(new NodeCompleter().meant(source, service)));
        values.put("target", one(new NodeCompleter().meant(target, service)));
        values.put("direction", one(oneWay ? "one-way" : "both"));
        values.put("gbps", one(gbps));
        values.put("id", one(id));
        values.put("pinned", one(String.valueOf(pinned)));
        values.put("revertive", one(String.valueOf(revertive)));
        return arguments(values).demand();
    }
}
