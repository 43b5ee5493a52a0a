package org.flexgrid.pce.planner;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.ImpactFormat;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.restoration.CutAnalysis;
import org.flexgrid.pce.restoration.Failure;
import org.flexgrid.pce.restoration.Impact;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "failures",
        description =
                "Show what the loss of links, nodes or risk groups would cost a plan, and how much of that restoration would bring back.")
final class FailuresCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private PlanArguments arguments;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(
            names = "--each",
            paramLabel = "KIND",
            description = "Fail each of these in turn: link (default), node or srlg.")
    private @Nullable String each;

    @Option(
            names = "--link",
            paramLabel = "ID",
            description = "Fail this link, together with all else that is named. It may be repeated.")
    private List<String> links = new ArrayList<>();

    @Option(names = "--node", paramLabel = "NAME", description = "The same for a node.")
    private List<String> nodes = new ArrayList<>();

    @Option(names = "--srlg", paramLabel = "NAME", description = "The same for a shared-risk group.")
    private List<String> riskGroups = new ArrayList<>();

    @Override
    public Integer call() {
        PlanArguments.Stated stated = arguments.read(spec.commandLine().getErr());
        stated.faults().stream().findFirst().ifPresent(fault -> {
            throw new InputException(stated.file + ": the plan fails its check. " + fault);
        });
        Commands.warn(spec.commandLine().getErr(), stated.problem, stated.plan);

        List<Impact> impacts = failures(stated.problem.network()).parallelStream()
                .map(failure -> CutAnalysis.of(stated.problem, stated.plan, failure))
                .sorted(comparingDouble((Impact impact) -> impact.restoredGbps() - impact.lostGbps())
                        .thenComparingDouble(impact -> -impact.lostGbps()))
                .collect(toList());
        spec.commandLine().getOut().print(json ? Json.pretty(asJson(impacts)) + "\n" : asText(impacts));
        spec.commandLine().getOut().flush();
        return Commands.DONE;
    }

    private List<Failure> failures(Network network) {
        Failure named = Failure.named(links, nodes, riskGroups, network, network);
        if (!named.isEmpty()) {
            if (each != null) {
                throw new InputException("--each does not go with --link, --node or --srlg, which name one failure.");
            }
            return List.of(named);
        }
        switch (kind()) {
            case NODE:
                return network.nodes().stream()
                        .map(node -> new Failure(List.of(), List.of(node.name()), List.of()))
                        .collect(toList());
            case SRLG:
                return Risks.groupsOf(network).stream()
                        .map(group -> new Failure(List.of(), List.of(), List.of(group)))
                        .collect(toList());
            default:
                return IntStream.range(0, network.linkCount())
                        .mapToObj(network::linkId)
                        .map(Failure::ofLink)
                        .collect(toList());
        }
    }

    private Disjoint kind() {
        return each == null ? Disjoint.LINK : Words.choice("--each", each, Disjoint.class);
    }

    private boolean cutsEachLink() {
        return kind() == Disjoint.LINK && links.isEmpty() && nodes.isEmpty() && riskGroups.isEmpty();
    }

    private JsonNode asJson(List<Impact> impacts) {
        return cutsEachLink()
                ? Json.object()
                        .set(
                                "links",
                                Json.array(
                                        impacts,
                                        impact -> Json.object()
                                                .put("link", impact.failure().toString())
                                                .setAll(ImpactFormat.write(impact)
                                                        .remove(List.of("links", "nodes", "srlgs")))))
                : Json.object().set("failures", Json.array(impacts, ImpactFormat::write));
    }

    private String asText(List<Impact> impacts) {
        return ImpactFormat.table(cutsEachLink() ? "Link cut" : "Failure", impacts) + "\n"
                + impacts.stream().filter(impact -> impact.down().isEmpty()).count() + " of "
                + Words.count(impacts.size(), cutsEachLink() ? "cut" : "failure") + " leave no demand down.\n";
    }
}
