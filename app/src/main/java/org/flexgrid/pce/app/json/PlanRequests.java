package org.flexgrid.pce.app.json;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.Durations;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Settings;

/** Reads a request for a plan as users write it, and hands it to the service. */
public final class PlanRequests {
    private static final List<String> KEYS =
            List.of("demands", "solver", "objective", "k", "order", "seed", "threads", "steps", "timeLimit", "options");

    private PlanRequests() {}

    /** The file has demands, or a plan that was made offline. JSON may hold settings beside its "demands". */
    public static PlanReport start(FlexgridService service, Source file, Element settings) throws InterruptedException {
        Snapshot snapshot = service.currentSnapshot();
        snapshot.configuration().requireProfile();
        Optional<Element> json = Optional.of(file)
                .filter(Source::looksLikeJson)
                .map(JsonReader::read)
                .filter(Element::isObject);
        if (json.flatMap(request -> request.find("plan", "lightpaths")).isPresent()) {
            if (!settings.fields().isEmpty()) {
                throw file.error(0, "this is a finished plan, so it takes no settings.");
            }
            return adopt(service, json.get(), snapshot);
        }
        if (json.filter(request -> !DemandFile.isOtherTools(request)).isPresent()) {
            return queue(
                    service,
                    json.get().get("demands").items(),
                    settings.fields().stream().reduce(json.get(), Element::with),
                    List.of(),
                    snapshot);
        }
        List<String> notes = new ArrayList<>();
        List<Element> demands = DemandFile.entries(
                file, snapshot.topology().directory(), snapshot.topology().network(), notes::add);
        return queue(service, demands, settings, notes, snapshot);
    }

    private static PlanReport adopt(FlexgridService service, Element request, Snapshot snapshot) {
        Element file = request.find("plan").orElse(request);
        if (request.find("plan").isPresent()) {
            request.allowOnly(List.of("plan", "demands"));
        }
        List<Request> requests = DemandRequests.read(
                request.find("demands").orElseGet(() -> file.get("demands")).items(), "d", snapshot.topology());
        Plan offline = PlanFormat.read(
                file,
                requests.stream().map(Request::demand).collect(toList()),
                snapshot.configuration().profile());
        return file.locate(() -> service.adoptPlan(requests, offline));
    }

    private static PlanReport queue(
            FlexgridService service, List<Element> demands, Element request, List<String> notes, Snapshot snapshot) {
        Settings settings = settings(request, snapshot.configuration().planSettings());
        Objective objective = objective(request);
        if (demands.isEmpty()) {
            throw request.error("there are no demands to plan.");
        }
        String id = service.newPlanId();
        return service.startPlan(
                id, DemandRequests.read(demands, id + "-", snapshot.topology()), objective, settings, notes);
    }

    private static Objective objective(Element json) {
        return json.find("objective")
                .map(value -> value.choice(Objective.class))
                .orElse(Objective.SERVED);
    }

    /** A solver's own options may stand beside the other keys, or under "options". */
    private static Settings settings(Element json, Settings.Builder builder) {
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
