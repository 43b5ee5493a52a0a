package org.flexgrid.pce.planner;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.milp.grooming.Fibres;
import org.flexgrid.pce.milp.grooming.Grooming;
import org.flexgrid.pce.milp.grooming.Pipe;
import org.flexgrid.pce.network.Network;

/** The result of pce groom, as JSON and for a person. */
final class GroomingFormat {
    private final Network network;
    private final Fibres fibres;
    private final Grooming asked;
    private final Grooming unprotected;
    private final Map<String, Grooming> cases = new LinkedHashMap<>();

    GroomingFormat(Network network, Fibres fibres, Grooming asked, Grooming unprotected, Optional<Grooming> dedicated) {
        this.network = network;
        this.fibres = fibres;
        this.asked = asked;
        this.unprotected = unprotected;
        cases.put("none", unprotected);
        cases.put("as asked", asked);
        dedicated.ifPresent(solution -> cases.put("1+1", solution));
    }

    ObjectNode json() {
        ObjectNode json = Json.object();
        json.set(
                "lightpaths",
                Json.array(
                        asked.lightpaths().keySet(),
                        pipe -> amount(pipe, asked.gbps(pipe))
                                .put("ghz", Json.rounded(fibres.ghz(asked.gbps(pipe))))
                                .set("links", Json.strings(links(pipe)))));
        json.set(
                "flows",
                Json.array(
                        asked.flows().entrySet(),
                        flow -> Json.object()
                                .put("demand", flow.getKey().id())
                                .put("source", flow.getKey().source())
                                .put("target", flow.getKey().target())
                                .set(
                                        "lightpaths",
                                        Json.array(
                                                flow.getValue().entrySet(),
                                                part -> amount(part.getKey(), part.getValue())))));
        return json.set(
                "spectrum",
                Json.array(
                        cases.entrySet(),
                        solved -> Json.object()
                                .put("protection", solved.getKey())
                                .put(
                                        "usedPercent",
                                        Json.rounded(100 * solved.getValue().use()))
                                .put("aboveNonePercent", Json.rounded(above(solved.getValue())))
                                .put(
                                        "boundPercent",
                                        Json.rounded(100 * solved.getValue().bound()))
                                .put("optimal", solved.getValue().isOptimal())));
    }

    private ObjectNode amount(Pipe pipe, double gbps) {
        return Json.object()
                .put("from", network.name(pipe.from()))
                .put("to", network.name(pipe.to()))
                .put("gbps", Json.rounded(gbps));
    }

    private List<String> links(Pipe pipe) {
        return requireNonNull(asked.lightpaths().get(pipe)).keySet().stream()
                .map(fibre -> network.linkId(Network.linkOf(fibre)))
                .collect(toList());
    }

    private double above(Grooming solution) {
        return 100 * (solution.use() / unprotected.use() - 1);
    }

    String text() {
        TextTable lightpaths = new TextTable(List.of("Lightpath", "Gb/s", "GHz", "Links"));
        asked.lightpaths()
                .keySet()
                .forEach(pipe -> lightpaths.add(List.of(
                        name(pipe),
                        Words.number(asked.gbps(pipe)),
                        Words.number(fibres.ghz(asked.gbps(pipe))),
                        String.join(", ", links(pipe)))));
        TextTable flows = new TextTable(List.of("Demand", "From", "To", "Gb/s on each lightpath"));
        asked.flows()
                .forEach((demand, parts) -> flows.add(List.of(
                        demand.id(),
                        demand.source(),
                        demand.target(),
                        parts.entrySet().stream()
                                .map(part -> name(part.getKey()) + ": " + Words.number(part.getValue()))
                                .collect(joining("; ")))));
        TextTable spectrum = new TextTable(List.of("Protection", "Spectrum used", "Above none", "Its model's bound"));
        cases.forEach((protection, solution) -> spectrum.add(List.of(
                protection,
                percent(100 * solution.use()),
                percent(above(solution)),
                solution.isOptimal() ? "met" : percent(100 * solution.bound()))));
        return (lightpaths + "\n" + flows + "\n" + spectrum).stripTrailing();
    }

    private String name(Pipe pipe) {
        return network.name(pipe.from()) + " > " + network.name(pipe.to());
    }

    private static String percent(double value) {
        return String.format(Locale.ROOT, "%.2f%%", value);
    }
}
