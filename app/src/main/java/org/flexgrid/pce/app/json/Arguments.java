package org.flexgrid.pce.app.json;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.report.ConnectionQuery;
import org.flexgrid.pce.app.service.MonitoringService;
import org.flexgrid.pce.format.Element;

/** Reads what comes as plain text under keys, in a query or on the shell's command line. A key may be repeated. */
public final class Arguments {
    public static final int MOST_EVENTS = 1000;

    private static final Set<String> LISTS = Set.of("include", "exclude");

    private final Element place;
    private final Map<String, List<String>> values;

    /** Errors begin with {@code source}. */
    public Arguments(String source, Map<String, List<String>> values) {
        this.place = Element.of(source, Map.of());
        this.values = values;
    }

    public List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    /** Empty where it is absent or empty. */
    public Optional<Element> one(String key) {
        return all(key).isEmpty() ? Optional.empty() : Optional.of(single(key)).filter(value -> !value.isBlank());
    }

    private Element single(String key) {
        if (all(key).stream().distinct().count() > 1) {
            throw place.error(Words.quote(key) + " is given twice.");
        }
        return place.value(key, all(key).get(0));
    }

    private List<String> filled(String key) {
        return all(key).stream().filter(text -> !text.isEmpty()).collect(toList());
    }

    /** All of them, as the object of a demand or of a patch. Each "label" is key=value. */
    public Element demand() {
        return place.object(
                "the input",
                values.keySet().stream()
                        .filter(key -> !all(key).isEmpty())
                        .map(this::field)
                        .collect(toList()));
    }

    private Element field(String key) {
        if (key.equals("label")) {
            return place.object("labels", all(key).stream().map(this::label).collect(toList()));
        }
        return LISTS.contains(key) ? place.value(key, String.join("|", all(key))) : single(key);
    }

    private Element label(String pair) {
        String[] parts = pair.split("=", 2);
        if (parts.length < 2) {
            throw place.value("label", pair).invalid("key=value, or key= to take it away");
        }
        return place.value(parts[0], parts[1]);
    }

    public ConnectionQuery connections() {
        return new ConnectionQuery(
                filled("state").stream()
                        .map(state -> place.value("state", state).choice(State.class))
                        .collect(toSet()),
                filled("node"),
                filled("link"),
                filled("label"),
                one("limit").map(limit -> limit.integer(1, Integer.MAX_VALUE)).orElse(Integer.MAX_VALUE),
                one("after").map(Element::rawText));
    }

    /** The id after which events are wanted. "last" asks for so many before the end. */
    public Optional<Long> eventsAfter(MonitoringService monitoring) {
        if (one("after").isPresent() && one("last").isPresent()) {
            throw place.error("after and last both say where to start. Leave one of them out.");
        }
        return one("after")
                .map(Arguments::eventId)
                .or(() ->
                        one("last").map(last -> Math.max(0, monitoring.lastEventId() - last.integer(0, MOST_EVENTS))));
    }

    public static long eventId(Element value) {
        if (value.longInteger() < 0) {
            throw value.invalid("the id of an event, or 0");
        }
        return value.longInteger();
    }

    public int eventLimit() {
        return one("limit").map(limit -> limit.integer(1, Integer.MAX_VALUE)).orElse(Integer.MAX_VALUE);
    }
}
