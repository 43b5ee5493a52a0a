package org.flexgrid.pce.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.json.RequestPatch;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.format.Element;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-change",
        description = "Changes a live connection. What is not given stays as it is")
public final class ChangeCommand extends RequestCommand {
    @Argument(name = "id", required = true, description = "A connection's id")
    @Completion(ConnectionCompleter.class)
    private String id;

    @Option(name = "--preview", description = "Only tell what would change, and whether traffic would be interrupted")
    private boolean preview;

    @Option(name = "--gbps", description = "The rate in Gb/s")
    private @Nullable String gbps;

    @Option(name = "--direction", description = "both or one-way")
    @Completion(
            value = StringsCompleter.class,
            values = {"both", "one-way"})
    private @Nullable String direction;

    @Option(name = "--pinned", description = "true or false")
    @Completion(
            value = StringsCompleter.class,
            values = {"true", "false"})
    private @Nullable String pinned;

    @Option(name = "--revertive", description = "true or false")
    @Completion(
            value = StringsCompleter.class,
            values = {"true", "false"})
    private @Nullable String revertive;

    @Option(name = "--clear", multiValued = true, description = "A key to take away; repeat it for several")
    @Completion(
            value = StringsCompleter.class,
            values = {"include", "exclude", "maxKm", "firstSlot", "maxCarriers", "labels"})
    private @Nullable List<String> cleared;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        Map<String, @Nullable List<String>> values = options(service);
        values.put("gbps", one(gbps));
        values.put("direction", one(direction));
        values.put("pinned", one(pinned));
        values.put("revertive", one(revertive));
        for (String key : Objects.requireNonNullElse(cleared, List.<String>of())) {
            if (!Objects.requireNonNullElse(values.put(key, List.of("")), List.of())
                    .isEmpty()) {
                throw new InputException(Words.quote(key) + " is both given and cleared.");
            }
        }
        Element changes = arguments(values).demand();
        if (changes.fields().isEmpty()) {
            throw new InputException("say what to change. See flexgrid-change --help.");
        }
        RequestPatch patch =
                new RequestPatch(changes, service.currentSnapshot().topology().directory());
        String meant = new ConnectionCompleter().meant(id, service);
        OperationsService operations = get(OperationsService.class);
        return MoveText.answer(
                preview ? operations.previewChange(meant, patch) : operations.change(meant, patch, user()),
                !preview,
                service);
    }
}
