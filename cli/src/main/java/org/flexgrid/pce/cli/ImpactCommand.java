package org.flexgrid.pce.cli;

import java.util.List;
import java.util.Set;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.plan.ImpactFormat;
import org.flexgrid.pce.restoration.Impact;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-impact",
        description = "Shows what the loss of links, nodes and risk groups together would hit, lose and restore")
public final class ImpactCommand extends FlexgridCommand {
    @Option(name = "--link", multiValued = true, description = "A link that fails; repeat it for several")
    @Completion(LinkCompleter.class)
    private @Nullable List<String> links;

    @Option(name = "--node", multiValued = true, description = "A node that fails")
    @Completion(NodeCompleter.class)
    private @Nullable List<String> nodes;

    @Option(name = "--srlg", multiValued = true, description = "A shared-risk group that fails")
    @Completion(RiskGroupCompleter.class)
    private @Nullable List<String> riskGroups;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        Impact impact = get(OperationsService.class)
                .impact(
                        new LinkCompleter().meant(links, service),
                        new NodeCompleter().meant(nodes, service),
                        new RiskGroupCompleter().meant(riskGroups, service));
        return new Answer(
                () -> ImpactFormat.write(impact),
                () -> ImpactFormat.table("Failure", List.of(impact))
                        + (impact.hit().isEmpty() ? "" : "\n" + outcomes(impact)));
    }

    private static TextTable outcomes(Impact impact) {
        Set<String> restored = Set.copyOf(impact.restored());
        Set<String> down = Set.copyOf(impact.down());
        TextTable table = new TextTable(List.of("Connection", "Outcome"));
        impact.hit()
                .forEach(id -> table.add(List.of(
                        id,
                        down.contains(id)
                                ? "down until the repair"
                                : restored.contains(id) ? "restored" : "protected")));
        return table;
    }
}
