package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.json.NetworkJson;
import org.flexgrid.pce.app.report.LinkReport;
import org.flexgrid.pce.app.report.NetworkReport;
import org.flexgrid.pce.app.report.NodeReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.transmission.AmplifiedBand;

@Service
@Command(scope = "onos", name = "flexgrid-network", description = "Shows the ROADMs and links that Flexgrid PCE sees")
public final class NetworkCommand extends FlexgridCommand {
    @Override
    Answer run(FlexgridService service) {
        NetworkReport network = service.network();
        return new Answer(() -> NetworkJson.of(network), () -> text(network));
    }

    private static String text(NetworkReport network) {
        List<AmplifiedBand> bands = network.configuration().profile().bands();
        return nodes(network) + "\n" + links(network) + "\n"
                + Words.count(network.nodes().size(), "ROADM") + ", "
                + Words.count(network.links().size(), "link") + ", "
                + bands.stream()
                        .map(band -> Words.count(band.range().slots(), "slot") + " from "
                                + band.range().lowestTHz() + " THz" + (bands.size() > 1 ? " in " + band.name() : ""))
                        .collect(joining(" and "))
                + ".\n"
                + String.join("\n", network.singlePointsOfFailure().sentences())
                + "\nThis is the controller " + network.controller() + "; "
                + network.leader().orElse("none") + " restores.\n"
                + (network.isReady() ? "" : "Changes are still being read from ONOS.\n")
                + network.warnings().stream()
                        .map(warning -> "Warning: " + Words.printable(warning))
                        .collect(joining("\n"));
    }

    private static TextTable nodes(NetworkReport network) {
        TextTable table = new TextTable(List.of(
                "Node",
                "Device",
                "State",
                "Add/drop ports",
                "Free",
                "Regenerators free",
                "Ports in groups",
                "Centre step",
                "Widths",
                "Dialect",
                "Transponders"));
        for (NodeReport report : network.nodes()) {
            Roadm roadm = report.roadm();
            Node node = roadm.node();
            table.add(List.of(
                    roadm.name(),
                    roadm.id().toString(),
                    (roadm.isAvailable() ? "UP" : "OFFLINE") + (report.isDrained() ? ", drained" : ""),
                    String.valueOf(roadm.addDropPorts().size()),
                    String.valueOf(report.freePorts()),
                    node.regenerators() == 0 ? "" : report.freeRegenerators() + " of " + node.regenerators(),
                    node.describeGroups(),
                    node.centerStep() > 1 ? Words.number(node.centerStepGHz()) + " GHz" : "",
                    node.widths().toString(),
                    Words.label(report.dialect()),
                    report.transponders().stream()
                            .map(each -> each.getKey() + " (" + Words.label(each.getValue()) + ")")
                            .collect(joining(", "))));
        }
        return table;
    }

    private static TextTable links(NetworkReport network) {
        TextTable table = new TextTable(List.of("Link", "From", "To", "State", "km", "Length from"));
        for (LinkReport link : network.links()) {
            Fibre out = link.fibres().get(0);
            table.add(List.of(
                    link.id(),
                    Points.text(out.ends().src()),
                    Points.text(out.ends().dst()),
                    link.state().name() + (link.isDrained() ? ", drained" : ""),
                    out.lengthKm().isPresent()
                            ? String.valueOf(Math.round(out.lengthKm().getAsDouble()))
                            : "-",
                    Words.label(out.lengthSource())));
        }
        return table;
    }
}
