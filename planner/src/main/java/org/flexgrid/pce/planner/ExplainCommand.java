package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.Explanation;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.ExplanationFormat;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "explain",
        description = "Show one demand's noise budget span by span, and why each mode passes or fails.")
final class ExplainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NetworkArgument networkFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan, as JSON.")
    private Path planFile;

    @Parameters(index = "2", paramLabel = "DEMAND", description = "The id of one of its demands.")
    private String id;

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = ProfileOptions.CHOICES + " Default: the one that the plan states.")
    private Optional<String> profileName = Optional.empty();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Network network = networkFile.read(err).network();
        Plan plan = PlanFormat.read(Source.read(planFile));
        Profile profile = profileName.map(ProfileFormat::load).orElse(plan.profile());
        ProfileOptions.inspect(profile, network, err);
        Demand demand = plan.demands().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(planFile + ": the plan lists no demand " + Words.quote(id) + "."
                        + Words.didYouMean(
                                id, plan.demands().stream().map(Demand::id).collect(toList()))));
        List<Explanation> routes;
        try {
            routes = Explanation.of(
                    new Problem(network, profile, List.of(demand)),
                    demand,
                    plan.lightpaths().stream()
                            .filter(lightpath -> lightpath.demand().equals(id))
                            .collect(toList()));
        } catch (InputException e) {
            throw new InputException(planFile + ": the plan is not for this network. " + id + ": " + e.getMessage());
        }
        JsonNode answer = ExplanationFormat.write(
                demand,
                routes,
                plan.blocked().stream()
                        .filter(blocked -> blocked.demand().equals(id))
                        .map(Blocked::message)
                        .collect(toList()));
        spec.commandLine().getOut().print(json ? Json.pretty(answer) + "\n" : ExplanationFormat.text(answer));
        spec.commandLine().getOut().flush();
        return Commands.DONE;
    }
}
