package org.flexgrid.pce.app.job;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.plan.Totals;
import org.jspecify.annotations.Nullable;
import org.onosproject.store.service.Serializer;

/** The answer to a {@link PlanQuestion}: reports, or a refusal. Its fields are of the kinds that ONOS's serializers know. */
final class PlanAnswer {
    static final Serializer SERIALIZER = Cluster.serializer(
            PlanQuestion.class,
            PlanQuestion.Verb.class,
            PlanAnswer.class,
            Item.class,
            PlanReport.PlanState.class,
            Totals.class,
            RefusedException.Kind.class);

    private final List<Item> items = new ArrayList<>();
    private final RefusedException.@Nullable Kind refusal;
    private final String reason;
    private final String message;

    /** One report. */
    private static final class Item {
        private final String id;
        private final PlanReport.PlanState state;
        private final int percent;
        private final Optional<Totals> best;
        private final double[] bound;
        private final List<String> notes;
        private final Optional<String> failure;

        /** A plan refers to its whole network and profile, so it travels as its plan file. */
        private final Optional<String> planFile;

        Item(PlanReport report) {
            id = report.id();
            state = report.state();
            percent = report.progress().percent();
            best = report.progress().best();
            bound = report.progress().bound().stream().toArray();
            notes = new ArrayList<>(report.notes());
            failure = report.failure();
            planFile = report.plan().map(PlanFormat::text);
        }

        PlanReport report() {
            return new PlanReport(
                    id,
                    state,
                    new PlanReport.PlanProgress(
                            percent, best, Arrays.stream(bound).findFirst()),
                    notes,
                    failure,
                    planFile.map(text -> PlanFormat.read(Source.of("the plan " + id, text))));
        }
    }

    PlanAnswer(List<PlanReport> reports) {
        reports.forEach(report -> items.add(new Item(report)));
        refusal = null;
        reason = "";
        message = "";
    }

    PlanAnswer(RefusedException refused) {
        refusal = refused.kind();
        reason = refused.reason();
        message = refused.getMessage();
    }

    boolean isNotFound() {
        return refusal == RefusedException.Kind.NOT_FOUND;
    }

    /** @throws RefusedException where the other controller refused */
    List<PlanReport> reports() {
        if (refusal != null) {
            throw new RefusedException(refusal, reason, message);
        }
        return items.stream().map(Item::report).collect(toList());
    }
}
