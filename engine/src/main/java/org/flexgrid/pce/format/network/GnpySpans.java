package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;
import org.flexgrid.pce.network.Span;

/** Collects the spans of one fibre of a GNPy topology, as its elements pass. */
final class GnpySpans {
    /** GNPy's own design adds amplifiers to a longer fibre. */
    private static final double LONGEST_SPAN_KM = 150;

    private static final double ADDED_SPAN_KM = 100;
    private static final double USUAL_DB_PER_KM = 0.2;
    private static final double USUAL_FUSED_DB = 1;

    private final Notes notes;
    private final List<Span> spans = new ArrayList<>();
    private double totalKm;
    private double spanKm;
    private double spanDb;

    /** Whether a fibre that follows is spliced on, with no amplifier before it. */
    private boolean isJoined = true;

    GnpySpans(Notes notes) {
        this.notes = notes;
    }

    void addAmplifier() {
        if (spanKm > 0 || spanDb > 0) {
            spans.add(new Span(spanKm, OptionalDouble.of(spanDb)));
        }
        spanKm = 0;
        spanDb = 0;
    }

    void addFused(Element element) {
        spanDb += worst(element.below("params", "loss")).orElse(USUAL_FUSED_DB);
        isJoined = true;
    }

    /** A long fibre is cut into equal spans. Each has the fibre's connectors, as in GNPy, and the lumped losses that lie in it. */
    void addFibre(Element params) {
        if (!isJoined && spanKm > 0) {
            addAmplifier();
        }
        isJoined = false;
        double km = lengthKm(params);
        int pieces = km > LONGEST_SPAN_KM ? (int) Math.ceil(km / ADDED_SPAN_KM) : 1;
        if (pieces > 1) {
            notes.add(
                    "A fibre of more than 150 km is taken to have an amplifier at least every 100 km, much as GNPy's design gives it.");
        }
        if (lossCoefficients(params).size() > 1) {
            notes.add("A loss that varies with frequency counts at its worst.");
        }
        double[] lossDb = new double[pieces];
        Arrays.fill(lossDb, km / pieces * dbPerKm(params) + loss(params, "con_in") + loss(params, "con_out"));
        lossDb[0] += loss(params, "att_in");
        for (Element lumped : params.itemsOf("lumped_losses")) {
            double position = lumped.get("position").number();
            lossDb[Math.max(0, Math.min(pieces - 1, (int) (position / km * pieces)))] +=
                    lumped.get("loss").number();
        }
        for (int piece = 0; piece < pieces; piece++) {
            if (piece > 0) {
                addAmplifier();
            }
            spanKm += km / pieces;
            spanDb += lossDb[piece];
        }
        totalKm += km;
    }

    /** Ends the last span, and gives the fields "distance" and "spans". */
    List<Element> finish(Element place) {
        addAmplifier();
        return List.of(
                place.value("distance", String.valueOf(totalKm)),
                place.list(
                        "spans",
                        spans.stream()
                                .map(span -> place.object(
                                        "a span",
                                        List.of(
                                                place.value("km", String.valueOf(span.lengthKm())),
                                                place.value(
                                                        "lossDb",
                                                        String.valueOf(
                                                                span.lossDb().orElseThrow())))))
                                .collect(toList())));
    }

    static double lengthKm(Element params) {
        String unit = params.find("length_units").map(Element::text).orElse("km");
        if (!unit.equals("km") && !unit.equals("m")) {
            throw params.get("length_units").invalid("km or m");
        }
        double perKm = unit.equals("m") ? 1000 : 1;
        return params.get("length").within(0, Lengths.MAX_KM * perKm) / perKm;
    }

    static double dbPerKm(Element params) {
        return worst(lossCoefficients(params)).orElse(USUAL_DB_PER_KM);
    }

    private static List<Element> lossCoefficients(Element params) {
        List<Element> values = new ArrayList<>();
        params.find("loss_coef")
                .ifPresent(loss ->
                        values.addAll(loss.isObject() ? loss.get("value").parts() : List.of(loss)));
        params.itemsOf("loss_coef_per_frequency").forEach(point -> values.addAll(point.below("loss_coef_value")));
        return values;
    }

    private static double loss(Element params, String key) {
        return worst(params.below(key)).orElse(0);
    }

    private static OptionalDouble worst(List<Element> values) {
        return values.stream().mapToDouble(Element::number).max();
    }
}
