package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What is to be planned. */
final class ProblemOptions {
    @Mixin
    private NetworkArgument networkFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DEMANDS",
            description = "CSV, TSV, xlsx, JSON or GNPy services. Default: those in the network file.")
    private Optional<Path> demandFile = Optional.empty();

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = ProfileOptions.CHOICES + " Default: that of --existing, else coherent.")
    private Optional<String> profileName = Optional.empty();

    @Mixin
    private ProfileOptions profileOptions;

    @Option(
            names = "--objective",
            paramLabel = "served|spectrum",
            description = "Carry the most (default), or serve all in the fewest slots.")
    private String objective = "served";

    @Option(names = "--existing", paramLabel = "PLAN", description = "A plan whose lightpaths stay where they are.")
    private Optional<Path> existingFile = Optional.empty();

    @Mixin
    private DemandOptions demandOptions;

    Problem read(PrintWriter err) {
        NetworkFile file = networkFile.read(err);
        List<Demand> demands = demandOptions.read(demandFile, networkFile, file, err);
        if (demandFile.isEmpty() && demands.isEmpty()) {
            throw new InputException("the network file has no demands. Name a file of demands after it.");
        }
        Optional<Plan> existing = existingFile.map(
                path -> PlanFormat.read(JsonReader.read(Source.read(path)), List.of(), Profiles.COHERENT));
        Profile profile = profileName
                .map(ProfileFormat::load)
                .or(() -> existing.map(Plan::profile))
                .orElse(Profiles.COHERENT);
        List<Lightpath> lit = existing.stream()
                .flatMap(plan -> Stream.concat(plan.lightpaths().stream(), plan.existing().stream()))
                .collect(toList());
        Problem problem = new Problem(file.network(), profileOptions.fit(profile, file.network(), err), demands)
                .withObjective(Words.choice("--objective", objective, Objective.class))
                .withExisting(lit);
        existingFile.ifPresent(path -> err.println(path + ": " + Words.count(lit.size(), "lightpath")
                + " kept in place, serving " + problem.kept().size() + " of these demands."));
        return problem;
    }
}
