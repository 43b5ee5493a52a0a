package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Span;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.BandLetter;

/** Reads and writes what a link has besides its ends and length: srlgs, reserved, spans, bands and line. */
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
        LinkTraits traits = LinkTraits.NONE
                .inRiskGroups(link.find("srlgs").map(Element::names).orElse(List.of()))
                .reserving(reserved)
                .withSpans(spans)
                .withBands(link.find("bands").map(LinkFormat::readBands).orElse(List.of()))
                .withLine(link.itemsOf("line").stream().map(LineFormat::read).collect(toList()));
        link.find("distance", "dist", "lengthKm")
                .filter(km -> !traits.line().isEmpty() && Math.abs(km.number() - traits.lineKm()) > 1)
                .ifPresent(km -> {
                    throw km.invalid("the sum of the fibres in its line, " + Words.number(traits.lineKm()));
                });
        return traits;
    }

    /** A list of letters, or text such as "C+L". */
    private static List<String> readBands(Element given) {
        List<String> names = given.parts().stream()
                .flatMap(part -> Stream.of(part.text().split("[+,; ]+")))
                .collect(toList());
        return given.locate(() -> names.stream()
                .map(name -> BandLetter.named(name).name())
                .distinct()
                .collect(toList()));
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
        traits.bands().forEach(name -> into.withArray("bands").add(name));
        traits.line().forEach(element -> into.withArray("line").add(LineFormat.write(element)));
        return into;
    }
}
