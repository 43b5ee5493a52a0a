package org.flexgrid.pce.app.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.report.PlanReport;

/** A plan lives on the controller that made it. Any other passes requests for it on. */
public final class PlanRelay {
    private final Cluster cluster;
    private final Plans plans;
    private final Cluster.Topic<PlanQuestion, PlanAnswer> topic;

    public PlanRelay(Cluster cluster, Plans plans) {
        this.cluster = cluster;
        this.plans = plans;
        this.topic =
                cluster.serve("flexgrid-plan-question", PlanAnswer.SERIALIZER, question -> answer(plans, question));
    }

    /** Those of this controller. */
    public Plans local() {
        return plans;
    }

    /** Those of all controllers that answer. */
    public List<PlanReport> list() throws InterruptedException {
        PlanQuestion question = new PlanQuestion(PlanQuestion.Verb.LIST, "", "");
        List<PlanReport> all = new ArrayList<>(plans.answer(question));
        for (String peer : cluster.peers()) {
            ask(peer, question).ifPresent(answer -> all.addAll(answer.reports()));
        }
        return all;
    }

    public PlanReport request(PlanQuestion.Verb verb, String id) throws InterruptedException {
        return request(verb, id, "");
    }

    public PlanReport request(PlanQuestion.Verb verb, String id, String user) throws InterruptedException {
        PlanQuestion question = new PlanQuestion(verb, id, user);
        for (String peer : plans.has(id) ? List.<String>of() : cluster.peers()) {
            PlanAnswer answer = ask(peer, question)
                    .orElseThrow(() -> new RefusedException(
                            RefusedException.Kind.UNAVAILABLE,
                            "NO_ANSWER",
                            "The controller " + peer + ", which may have the plan, does not answer."));
            if (!answer.isNotFound()) {
                return answer.reports().get(0);
            }
        }
        return plans.answer(question).get(0);
    }

    private Optional<PlanAnswer> ask(String peer, PlanQuestion question) throws InterruptedException {
        try {
            return Optional.of(
                    topic.ask(peer, question, question.verb().patience()).get());
        } catch (ExecutionException e) {
            return Optional.empty();
        }
    }

    private static PlanAnswer answer(Plans plans, PlanQuestion question) {
        try {
            return new PlanAnswer(plans.answer(question));
        } catch (RefusedException e) {
            return new PlanAnswer(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The application is stopping.", e);
        }
    }
}
