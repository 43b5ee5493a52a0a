package org.flexgrid.pce.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.json.PlanJson;
import org.flexgrid.pce.app.json.PlanRequests;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.plan.PlanText;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-plan",
        description = "Plans a file of demands on the live network, and provisions nothing. Ctrl-C cancels")
public final class PlanCommand extends FlexgridCommand {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final int POLLS_BETWEEN_REPORTS = 20;

    @Argument(
            name = "file",
            description =
                    "Demands as CSV, TSV, xlsx or JSON, or a plan that was made offline. Without one, the plans are listed")
    @Completion(FileCompleter.class)
    private @Nullable String file;

    @Option(name = "--solver", description = "By default, the configured one")
    @Completion(SolverCompleter.class)
    private @Nullable String solver;

    @Option(name = "--objective", description = "served (default) or spectrum")
    @Completion(
            value = StringsCompleter.class,
            values = {"served", "spectrum"})
    private @Nullable String objective;

    @Option(name = "--k", description = "Candidate routes for each demand")
    private @Nullable String k;

    @Option(name = "--time-limit", description = "How long to search, as in 30s")
    private @Nullable String timeLimit;

    @Option(name = "--seed", description = "By default, 1")
    private @Nullable String seed;

    @Option(name = "--show", description = "Show the plan with this id")
    @Completion(PlanCompleter.class)
    private @Nullable String show;

    @Option(name = "--cancel", description = "Cancel the plan with this id")
    @Completion(PlanCompleter.class)
    private @Nullable String cancel;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        Map<String, @Nullable String> given = new HashMap<>();
        given.put("solver", solver);
        given.put("objective", objective);
        given.put("k", k);
        given.put("timeLimit", timeLimit);
        given.put("seed", seed);
        Element settings = Element.of("arguments", given);
        if (Stream.of(file, show, cancel).filter(Objects::nonNull).count() > 1
                || (file == null && !settings.fields().isEmpty())) {
            throw new InputException("give a file with its settings, or --show, or --cancel.");
        }
        if (file == null && show == null && cancel == null) {
            List<PlanReport> plans = service.plans();
            return new Answer(
                    () -> PlanJson.of(plans),
                    () -> plans.isEmpty()
                            ? "There are no plans. Name a file of demands to make one."
                            : plans.stream().map(PlanCommand::status).collect(joining("\n")));
        }
        PlanReport plan = file != null
                ? follow(
                        service,
                        PlanRequests.start(service, file(file), settings).id())
                : show != null ? service.plan(show) : service.cancelPlan(requireNonNull(cancel));
        return new Answer(() -> PlanJson.of(plan), () -> text(plan));
    }

    private PlanReport follow(FlexgridService service, String id) throws InterruptedException {
        try {
            PlanReport plan = service.plan(id);
            for (int poll = 1; plan.state().isActive(); poll++) {
                if (poll % POLLS_BETWEEN_REPORTS == 0) {
                    error("%s", status(plan));
                }
                Thread.sleep(POLL.toMillis());
                plan = service.plan(id);
            }
            if (plan.plan().isEmpty()) {
                throw RefusedException.conflict("NOT_DONE", status(plan));
            }
            return plan;
        } finally {
            service.cancelPlan(id);
        }
    }

    private static String text(PlanReport report) {
        return report.plan()
                .map(plan -> PlanText.of(plan)
                        + report.notes().stream().map(note -> note + "\n").collect(joining())
                        + "To provision it: flexgrid-apply " + report.id())
                .orElseGet(() -> status(report));
    }

    private static String status(PlanReport plan) {
        return plan.id() + " is " + plan.state() + " at " + plan.progress().percent() + "%. "
                + plan.progress().best().map(PlanText::totals).orElse("")
                + plan.failure().orElse("");
    }
}
