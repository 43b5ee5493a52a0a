package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.demand.DemandFormat;

/** The keys of a request that users see and change: those of its demand, "labels" and "revertive". */
public final class RequestFormat {
    public static final List<String> OWN_KEYS = List.of("labels", "revertive");

    private RequestFormat() {}

    public static ObjectNode write(Request request) {
        return writeOwnKeys(request, DemandFormat.write(request.demand()));
    }

    private static ObjectNode writeOwnKeys(Request request, ObjectNode into) {
        request.labels().values().forEach((key, value) -> into.with("labels").put(key, value));
        return request.isRevertive() ? into.put("revertive", true) : into;
    }

    /** The request with what the object says under {@link #OWN_KEYS}. Empty text takes all labels away, or the flag. */
    public static Request readOwnKeys(Element json, Request request) {
        Predicate<Element> isRemoval = value -> value.isValue() && value.isBlank();
        return request.with(
                json.find("labels")
                        .map(given -> isRemoval.test(given)
                                ? Labels.NONE
                                : request.labels().with(given))
                        .orElse(request.labels()),
                json.find("revertive")
                        .map(given -> !isRemoval.test(given) && given.flag())
                        .orElse(request.isRevertive()));
    }

    /** For a record or a backup: its own keys, and its origin. */
    static ObjectNode writeStored(Request request, ObjectNode into) {
        request.origin()
                .ifPresent(origin -> into.putObject("origin")
                        .put("adapter", origin.adapter())
                        .put("data", origin.data()));
        return writeOwnKeys(request, into);
    }

    static Request readStored(Element json, Request request) {
        return readOwnKeys(json, request)
                .with(json.find("origin")
                        .map(origin -> new Origin(
                                origin.get("adapter").name(), origin.get("data").rawText())));
    }

    /** A phrase for each key that differs, as in "gbps from 100 to 200". */
    public static List<String> differences(Request before, Request after) {
        ObjectNode old = write(before);
        ObjectNode now = write(after);
        Set<String> keys = new LinkedHashSet<>();
        old.fieldNames().forEachRemaining(keys::add);
        now.fieldNames().forEachRemaining(keys::add);
        return keys.stream()
                .filter(key -> !old.path(key).equals(now.path(key)))
                .map(key -> key + (old.has(key) ? " from " + text(old.path(key)) : "") + " to " + text(now.path(key)))
                .collect(toList());
    }

    private static String text(JsonNode value) {
        return value.isMissingNode() ? "none" : value.isTextual() ? value.asText() : value.toString();
    }
}
