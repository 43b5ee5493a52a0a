package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.format.TextTable;

@Service
@Command(scope = "onos", name = "flexgrid-network", description = "Shows the ROADMs and links that Flexgrid PCE sees")
public final class NetworkCommand extends FlexgridCommand {
    @Override
    JsonNode run(FlexgridService service) {
        return service.network();
    }

    @Override
    String text(JsonNode network) {
        TextTable nodes = new TextTable(List.of(
                "Node",
                "Device",
                "State",
                "Add/drop ports",
                "Free",
                "Regenerators free",
                "Centre step",
                "Dialect",
                "Transponders"));
        for (JsonNode node : network.path("nodes")) {
            nodes.add(List.of(
                    node.path("name").asText(),
                    node.path("device").asText(),
                    node.path("available").asBoolean() ? "UP" : "OFFLINE",
                    node.path("addDropPorts").asText(),
                    node.path("freePorts").asText(),
                    node.path("regenerators").asInt() == 0
                            ? ""
                            : node.path("freeRegenerators") + " of " + node.path("regenerators"),
                    node.path("centerStepGHz").asDouble() > 6.25
                            ? Words.number(node.path("centerStepGHz").asDouble()) + " GHz"
                            : "",
                    node.path("dialect").asText(),
                    transponders(node)));
        }
        TextTable links = new TextTable(List.of("Link", "From", "To", "State", "km", "Length from"));
        for (JsonNode link : network.path("links")) {
            links.add(List.of(
                    link.path("id").asText(),
                    link.path("sourcePort").asText(),
                    link.path("targetPort").asText(),
                    link.path("state").asText(),
                    link.has("distance")
                            ? String.valueOf(Math.round(link.path("distance").asDouble()))
                            : "-",
                    link.path("lengthSource").asText()));
        }
        JsonNode profile = network.path("profile");
        return nodes + "\n" + links + "\n" + Words.count(network.path("nodes").size(), "ROADM") + ", "
                + Words.count(network.path("links").size(), "link") + ", "
                + Words.count(profile.path("slots").asInt(), "slot") + " from " + profile.path("lowestTHz")
                + " THz.\nThis is the controller " + network.path("controller").asText() + "; "
                + network.path("leader").asText("none") + " restores.\n"
                + (network.path("ready").asBoolean() ? "" : "Changes are still being read from ONOS.\n")
                + items(network.path("warnings")).stream()
                        .map(warning -> "Warning: " + Words.printable(warning.asText()))
                        .collect(joining("\n"));
    }

    private static String transponders(JsonNode node) {
        return IntStream.range(0, node.path("transponders").size())
                .mapToObj(i -> node.path("transponders").get(i).asText() + " ("
                        + node.path("transponderDialects").get(i).asText() + ")")
                .collect(joining(", "));
    }
}
