package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Span;
import org.flexgrid.pce.spectrum.Band;

/** Reads and writes what a link has besides its ends and length: srlgs, reserved and spans. */
public final class LinkFormat {
    private static final double MAX_SPAN_KM = 1000;
    private static final double MAX_SPAN_DB = 200;

    private LinkFormat() {}

    public static LinkTraits read(Element link) {
        BitSet reserved = new BitSet();
        for (Element range : link.itemsOf("reserved")) {
            if (!range.isArray() || range.items().size() != 2) {
                throw range.error("reserved is a list of ranges, each [firstSlot, slots], as in [[0, 4], [20, 8]].");
            }
            int first = range.items().get(0).integer(0, Band.MAX_SLOTS - 1);
            reserved.set(first, first + range.items().get(1).integer(1, Band.MAX_SLOTS));
        }
        List<Span> spans =
                link.itemsOf("spans").stream().map(LinkFormat::readSpan).collect(toList());
        double spansKm = spans.stream().mapToDouble(Span::lengthKm).sum();
        link.find("distance", "dist", "lengthKm")
                .filter(km -> !spans.isEmpty() && Math.abs(km.number() - spansKm) > 1)
                .ifPresent(km -> {
                    throw km.invalid("the sum of the spans, " + Words.number(spansKm));
                });
        return LinkTraits.NONE
                .inRiskGroups(link.find("srlgs").map(Element::names).orElse(List.of()))
                .reserving(reserved)
                .withSpans(spans);
    }

    private static Span readSpan(Element span) {
        if (!span.isObject()) {
            return new Span(span.within(0, MAX_SPAN_KM), OptionalDouble.empty());
        }
        span.allowOnly(List.of("km", "lossDb"));
        return new Span(
                span.get("km").within(0, MAX_SPAN_KM), span.findNumber("lossDb", loss -> loss.within(0, MAX_SPAN_DB)));
    }

    /** Adds the keys that have something to say. */
    public static ObjectNode write(LinkTraits traits, ObjectNode into) {
        if (!traits.riskGroups().isEmpty()) {
            into.set("srlgs", Json.strings(traits.riskGroups()));
        }
        BitSet reserved = traits.reserved();
        for (int first = reserved.nextSetBit(0);
                first >= 0;
                first = reserved.nextSetBit(reserved.nextClearBit(first))) {
            into.withArray("reserved").addArray().add(first).add(reserved.nextClearBit(first) - first);
        }
        for (Span span : traits.spans()) {
            ObjectNode json = into.withArray("spans").addObject().put("km", Json.rounded(span.lengthKm()));
            span.lossDb().ifPresent(loss -> json.put("lossDb", Json.rounded(loss)));
        }
        return into;
    }
}
