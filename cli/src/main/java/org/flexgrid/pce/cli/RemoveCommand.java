package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.Json;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-remove",
        description = "Removes connections, and returns once their rules and reservations are gone")
public final class RemoveCommand extends FlexgridCommand {
    @Argument(name = "ids", multiValued = true, description = "The connections' ids")
    @Completion(ConnectionCompleter.class)
    private @Nullable List<String> ids;

    @Option(name = "--all", description = "Remove every connection")
    private boolean all;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        if (all == (ids != null)) {
            throw new InputException("name the connections to remove, or give --all.");
        }
        List<String> wanted = ids == null
                ? new ConnectionCompleter().ids(service)
                : ids.stream()
                        .map(id -> new ConnectionCompleter().meant(id, service))
                        .collect(toList());
        List<String> left = service.remove(wanted, user());
        List<String> removed =
                wanted.stream().distinct().filter(id -> !left.contains(id)).collect(toList());
        return new Answer(
                () -> Json.object()
                        .<ObjectNode>set("removed", Json.strings(removed))
                        .set("removing", Json.strings(left)),
                () -> "Removed " + Words.count(removed.size(), "connection") + "."
                        + (left.isEmpty()
                                ? ""
                                : "\nThese keep their spectrum until all their devices have dropped their rules: "
                                        + String.join(", ", left)));
    }
}
