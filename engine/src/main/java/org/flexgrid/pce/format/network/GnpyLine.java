package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.network.LineElement;

/** Turns the elements of a GNPy topology into those of a fibre's "line", and reports what is left out of them. */
final class GnpyLine {
    /** What a ROADM states for single degrees, in the order of {@link LineFormat#POWER_TARGETS}. */
    private static final List<String> BY_DEGREE =
            List.of("per_degree_pch_out_db", "per_degree_psd_out_mWperGHz", "per_degree_psd_out_mWperSlotWidth");

    /** The YANG form has them all in one list. */
    private static final String YANG_BY_DEGREE = "per_degree_power_targets";

    private static final List<String> FOR_ANY_PROFILE = List.of(
            "type uid length length_units loss_coef loss_coef_per_frequency con_in con_out att_in lumped_losses loss"
                    .split(" "));

    private final Notes notes;
    private final Set<String> forLibrary = new LinkedHashSet<>();

    GnpyLine(Notes notes) {
        this.notes = notes;
    }

    /** A ROADM as the element of this uid sees it: with the power that it sends there. */
    Element roadm(Element given, String degree) {
        Element all = LineFormat.flat(given);
        Element roadm = element(given);
        for (int i = 0; i < BY_DEGREE.size(); i++) {
            String key = BY_DEGREE.get(i);
            Optional<Element> own = Stream.concat(
                            all.below(key, degree).stream(),
                            all.itemsOf(YANG_BY_DEGREE).stream()
                                    .filter(entry ->
                                            entry.get("degree_uid").text().equals(degree))
                                    .flatMap(entry -> entry.below(key).stream()))
                    .findFirst();
            if (own.isPresent()) {
                forLibrary.add(key);
                return roadm.keeping(field -> !isAmong(LineFormat.POWER_TARGETS, field))
                        .with(own.get().as(LineFormat.POWER_TARGETS.get(i)));
            }
        }
        return roadm;
    }

    Element element(Element given) {
        return element(
                given, LineFormat.kind(given), "type " + given.get("type").text());
    }

    private Element element(Element given, LineElement.Kind kind, String owner) {
        List<String> keys = LineFormat.keys(kind);
        Element all = LineFormat.flat(given);
        notes.unusedBesides(
                all.keeping(field -> !isAmong(BY_DEGREE, field) && !field.key().equals(YANG_BY_DEGREE)), owner, keys);
        Element kept = all.keeping(field -> isAmong(keys, field));
        kept.fields().stream()
                .filter(field -> !isAmong(FOR_ANY_PROFILE, field))
                .forEach(field -> forLibrary.add(field.key()));
        // An amplifier's params would replace the figures of its type.
        List<Element> replaced = given.below("params").stream()
                .filter(params -> kind == LineElement.Kind.AMPLIFIER && params.isObject())
                .flatMap(params -> params.fields().stream())
                .filter(field -> !field.isBlank() && !isAmong(keys, field))
                .map(field -> field.value("key", "params/" + field.key()))
                .collect(toList());
        return kept.with(given.list("unmodelled", replaced))
                .with(given.list(
                        "amplifiers",
                        all.itemsOf("amplifiers").stream()
                                .map(part -> element(part, LineElement.Kind.AMPLIFIER, owner))
                                .collect(toList())));
    }

    private static boolean isAmong(List<String> keys, Element field) {
        return keys.stream().anyMatch(field.key()::equalsIgnoreCase);
    }

    void report() {
        if (!forLibrary.isEmpty()) {
            notes.add("These count only where the profile is GNPy's equipment library: "
                    + forLibrary.stream().map(Words::quote).collect(joining(", ")) + ".");
        }
    }
}
