package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.json.RecoveryJson;
import org.flexgrid.pce.app.report.QuarantinedLight;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.RecoveryService;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;

@Service
@Command(scope = "onos", name = "flexgrid-quarantine", description = "Lists the lit rules that no connection has")
public final class QuarantineCommand extends FlexgridCommand {
    @Option(name = "--remove", multiValued = true, description = "Put out the light with this id. It may be repeated")
    @Completion(QuarantineCompleter.class)
    private @Nullable List<String> remove;

    @Override
    Answer run(FlexgridService service) {
        RecoveryService recovery = get(RecoveryService.class);
        if (remove != null) {
            List<String> ids = remove.stream()
                    .map(id -> new QuarantineCompleter().meant(id, service))
                    .distinct()
                    .collect(toList());
            for (String id : ids) {
                recovery.removeQuarantined(id, user());
            }
            return new Answer(
                    () -> Json.object().set("removed", Json.strings(ids)),
                    () -> "Removed " + ids.size() + " from the quarantine.");
        }
        List<QuarantinedLight> all = recovery.quarantine();
        OpticalTopology topology = service.snapshot().topology();
        return new Answer(
                () -> RecoveryJson.of(all, topology),
                () -> all.isEmpty()
                        ? "The quarantine is empty."
                        : table(all, topology).toString());
    }

    private static TextTable table(List<QuarantinedLight> all, OpticalTopology topology) {
        TextTable table = new TextTable(List.of("Id", "Kind", "Node", "Ports", "Channel"));
        all.forEach(light -> light.rules()
                .forEach(rule -> table.add(List.of(
                        light.id(),
                        light.isIntent() ? "intent" : "rule",
                        topology.name(rule.device()),
                        rule.ports().stream().map(String::valueOf).collect(joining(" > ")),
                        rule.channel().map(Channel::toString).orElse("all")))));
        return table;
    }
}
