package org.flexgrid.pce.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ProtectionWarnings;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

/** Collects a network, demands and settings, and plans. Each method throws {@link InputException} for bad input. */
public final class Planning {
    private final Network network;
    private final List<Demand> demands = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Settings.Builder settings = Solvers.settings();
    private Profile profile = Profiles.COHERENT;
    private Objective objective = Objective.SERVED;

    private Planning(NetworkFile file) {
        this.network = file.network();
        notes.addAll(file.notes());
    }

    /** On a network file of any format that {@code pce plan} reads. */
    public static Planning on(Path network) {
        return new Planning(NetworkFile.read(Source.read(network)));
    }

    /** Adds those of a file. */
    public Planning demands(Path file) {
        demands.addAll(DemandFile.read(Source.read(file), network, notes::add));
        return this;
    }

    /** Adds a two-way demand. */
    public Planning demand(String id, String source, String target, double gbps) {
        demands.add(DemandFormat.read(
                Element.of(
                        "demand", Map.of("id", id, "source", source, "target", target, "gbps", String.valueOf(gbps))),
                () -> id,
                network));
        return this;
    }

    /** A built-in profile's name, a file's path, or the JSON itself. By default {@code coherent}. */
    public Planning profile(String given) {
        profile = ProfileFormat.load(given);
        return this;
    }

    /** {@code served}, the default, or {@code spectrum}. */
    public Planning objective(String name) {
        objective = Words.choice("objective", name, Objective.class);
        return this;
    }

    /** By default the best one. */
    public Planning solver(String name) {
        settings.solver(Solvers.named(name));
        return this;
    }

    public Planning timeLimit(Duration limit) {
        settings.timeLimit(limit);
        return this;
    }

    public Planning seed(long seed) {
        settings.seed(seed);
        return this;
    }

    /** Returns once the search has ended and its plan has passed the checker. */
    public PlanResult plan() {
        List<String> warnings = new ArrayList<>(notes);
        warnings.addAll(profile.inspect(network).warningsIfSound());
        Plan plan = Planner.plan(
                new Problem(network, profile, demands).withObjective(objective), new Run(settings.build()));
        warnings.addAll(ProtectionWarnings.of(network, plan));
        return new PlanResult(plan, warnings);
    }
}
