package org.flexgrid.pce.planner;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.DemandFormat;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.PlanFormat;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.PlanChecker;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profiles;

/** A plan file, with the problem that it claims to solve. */
final class StatedPlan {
    final Plan plan;
    final Problem problem;

    /** With no file of demands, the plan must list its own. */
    StatedPlan(Network network, Optional<Path> demandFile, Path planFile, Optional<String> profileName) {
        Optional<List<Demand>> given = demandFile.map(file -> DemandFormat.read(Source.read(file), network));
        plan = PlanFormat.read(JsonReader.read(Source.read(planFile)), given.orElse(List.of()), Profiles.COHERENT);
        if (given.isEmpty() && plan.demands().isEmpty() && !plan.lightpaths().isEmpty()) {
            throw new InputException(planFile + ": the plan does not list its demands. Name their file before it.");
        }
        problem = new Problem(
                        network,
                        profileName.map(ProfileFormat::load).orElse(plan.profile()),
                        given.orElse(plan.demands()))
                .withObjective(plan.objective())
                .withExisting(plan.existing());
    }

    List<String> faults() {
        return PlanChecker.faults(problem, plan);
    }
}
