package org.flexgrid.pce.app.job;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.format.Durations;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Settings;

/** Reads what a request for a plan says besides its demands. */
final class PlanRequest {
    private static final List<String> KEYS =
            List.of("demands", "solver", "objective", "k", "order", "seed", "threads", "steps", "timeLimit", "options");

    private PlanRequest() {}

    static Objective objective(Element json) {
        return json.find("objective")
                .map(value -> value.choice(Objective.class))
                .orElse(Objective.SERVED);
    }

    /** A solver's own options may stand beside the other keys, or under "options". */
    static Settings settings(Element json, Settings.Builder builder) {
        List<String> options = Solvers.optionNames();
        json.allowOnly(Stream.concat(KEYS.stream(), options.stream()).collect(toList()));
        set(json, "solver", Element::text, name -> builder.solver(Solvers.named(name)));
        set(json, "k", value -> value.integer(1, Limits.CANDIDATE_ROUTES), builder::k);
        set(json, "order", value -> value.choice(RouteOrder.class), builder::order);
        set(json, "seed", Element::longInteger, builder::seed);
        // The controller has other work to do, and more threads than cores would only take its share.
        set(json, "threads", value -> value.integer(1, Runtime.getRuntime().availableProcessors()), builder::threads);
        set(json, "steps", Element::longInteger, builder::steps);
        set(json, "timeLimit", Element::text, text -> builder.timeLimit(Durations.parse(text)));
        options.forEach(name -> set(json, name, Element::text, text -> builder.option(name, text)));
        json.find("options")
                .ifPresent(given -> given.fields().forEach(option -> builder.option(option.key(), option.text())));
        return json.locate(builder::build);
    }

    private static <T> void set(
            Element json, String key, Function<Element, T> reader, Function<T, Settings.Builder> setter) {
        json.find(key).ifPresent(element -> {
            T value = reader.apply(element);
            element.locate(() -> setter.apply(value));
        });
    }
}
