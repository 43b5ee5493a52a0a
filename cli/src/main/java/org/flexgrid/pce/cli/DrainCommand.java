package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.json.OperationsJson;
import org.flexgrid.pce.app.report.DrainReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.format.Json;

@Service
@Command(scope = "onos", name = "flexgrid-drain", description = "Lists the moves that would clear a link or a node")
public final class DrainCommand extends FlexgridCommand {
    @Argument(name = "place", required = true, description = "A link's id or a node's name")
    @Completion(PlaceCompleter.class)
    private String place;

    @Option(name = "--apply", description = "Make the moves, and keep new connections off")
    private boolean apply;

    @Option(name = "--end", description = "Let new connections use it again")
    private boolean end;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        if (apply && end) {
            throw new InputException("give --apply or --end, but not both.");
        }
        Snapshot snapshot = service.currentSnapshot();
        String typed = new PlaceCompleter().meant(place, service);
        // A drained one may have left the network since.
        Optional<Drain> known = snapshot.open().drains().stream()
                .filter(drain -> end && drain.name().equals(typed))
                .findFirst();
        String name = known.map(Drain::name)
                .orElseGet(() -> snapshot.topology().directory().resolveNodeOrLink(typed));
        Drain.Kind kind = known.map(Drain::kind)
                .orElse(snapshot.topology().links().containsKey(name) ? Drain.Kind.LINK : Drain.Kind.NODE);
        OperationsService operations = get(OperationsService.class);
        if (end) {
            boolean wasDrained = operations.endDrain(kind, name, user());
            return new Answer(
                    () -> Json.object().put(Words.label(kind), name).put("drained", false),
                    () -> Words.printable(name) + (wasDrained ? " is no longer drained." : " was not drained."));
        }
        DrainReport report = apply ? operations.drain(kind, name, user()) : operations.previewDrain(kind, name);
        return new Answer(() -> OperationsJson.of(report), () -> text(report));
    }

    private static String text(DrainReport report) {
        String moves = Words.count(report.moves().size(), "move");
        String staying = Words.count(report.staying().size(), "connection");
        return (report.moves().isEmpty() ? "" : MoveText.table(report.moves()) + "\n")
                + report.staying().entrySet().stream()
                        .map(stay -> Words.printable(stay.getKey() + " stays: "
                                        + stay.getValue().message()) + "\n")
                        .collect(joining())
                + Words.printable(
                        report.isApplied()
                                ? "Drained " + report.drain() + " with " + moves + ". It still carries " + staying + "."
                                : "Draining " + report.drain() + " would make " + moves + ", and leave " + staying
                                        + " on it. To do so, add --apply.");
    }
}
