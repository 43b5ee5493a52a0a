package org.flexgrid.pce.planner;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A network and a plan file, as the commands that judge a plan take them. */
final class PlanArguments {
    @Mixin
    private NetworkArgument networkFile;

    @Parameters(
            index = "1..2",
            arity = "1..2",
            paramLabel = "[DEMANDS] PLAN",
            hideParamSyntax = true,
            description = "A plan, as JSON, after its demands unless those that it lists are meant.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private DemandOptions demandOptions;

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = ProfileOptions.CHOICES + " Default: the one that the plan states.")
    private Optional<String> profileName = Optional.empty();

    /** A plan, with the problem that it claims to solve. */
    static final class Stated {
        final Path file;
        final Plan plan;
        final Problem problem;

        private Stated(Path file, Plan plan, Problem problem) {
            this.file = file;
            this.plan = plan;
            this.problem = problem;
        }

        List<String> faults() {
            return PlanChecker.faults(problem, plan);
        }
    }

    Stated read(PrintWriter err) {
        NetworkFile network = networkFile.read(err);
        Path planFile = files.get(files.size() - 1);
        Optional<List<Demand>> given = files.size() > 1
                ? Optional.of(demandOptions.read(Optional.of(files.get(0)), networkFile, network, err))
                : Optional.empty();
        Plan plan = PlanFormat.read(JsonReader.read(Source.read(planFile)), given.orElse(List.of()), Profiles.COHERENT);
        if (given.isEmpty() && plan.demands().isEmpty() && !plan.lightpaths().isEmpty()) {
            throw new InputException(planFile + ": the plan does not list its demands. Name their file before it.");
        }
        Profile profile = profileName.map(ProfileFormat::load).orElse(plan.profile());
        ProfileOptions.inspect(profile, network.network(), err);
        return new Stated(
                planFile,
                plan,
                new Problem(network.network(), profile, given.orElse(plan.demands()))
                        .withObjective(plan.objective())
                        .withExisting(plan.existing()));
    }
}
