package org.flexgrid.pce.transmission.equipment;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.network.LineElement.Kind;
import org.flexgrid.pce.network.LinkTraits;

/**
 * A fibre's elements as spans, whatever the band. Where GNPy's design would still add an amplifier, one is assumed, with no type
 * and no gain. Immutable.
 */
final class LineLayout {
    private static final double ASSUMED_SPAN_KM = 100;
    private static final double ASSUMED_DB_PER_KM = 0.2;
    private static final LineElement ANY_ROADM = LineElement.assumed(Kind.ROADM, Map.of());
    private static final LineElement ANY_AMPLIFIER = LineElement.assumed(Kind.MULTIBAND_AMPLIFIER, Map.of());

    final RoadmType roadm;
    final List<Span> spans = new ArrayList<>();

    /** What lies before an amplifier, which for a booster is nothing. Only the last can lack its amplifier. */
    static final class Span {
        final List<FibreSection> sections;
        final Optional<LineElement> amplifier;

        private Span(List<FibreSection> sections, Optional<LineElement> amplifier) {
            this.sections = sections;
            this.amplifier = amplifier;
        }

        double lossDb() {
            return sections.stream().mapToDouble(section -> section.lossDb).sum();
        }
    }

    /** The library has all the types that the line names. */
    LineLayout(LinkTraits traits, double lengthKm, EquipmentLibrary library) {
        roadm = library.roadm(roadmAt(traits, true)).orElseThrow();
        List<LineElement> passive = new ArrayList<>();
        boolean needsAmplifier = true;
        for (LineElement element :
                withoutLongFibres(traits.line().isEmpty() ? fibres(traits, lengthKm) : traits.line(), library)) {
            if (element.amplifies() || (element.kind() == Kind.FIBRE && needsAmplifier)) {
                endSpan(passive, Optional.of(element.amplifies() ? element : ANY_AMPLIFIER), library);
            }
            if (!element.amplifies()) {
                passive.add(
                        element.kind() == Kind.FIBRE ? library.fibre(element).orElseThrow() : element);
            }
            needsAmplifier = element.kind() == Kind.FIBRE;
        }
        if (!passive.isEmpty()) {
            endSpan(passive, needsAmplifier ? Optional.of(ANY_AMPLIFIER) : Optional.empty(), library);
        }
    }

    /** The one at the fibre's start or end. */
    static LineElement roadmAt(LinkTraits traits, boolean start) {
        List<LineElement> line = traits.line();
        return line.isEmpty()
                ? ANY_ROADM
                : Optional.of(line.get(start ? 0 : line.size() - 1))
                        .filter(end -> end.kind() == Kind.ROADM)
                        .orElse(ANY_ROADM);
    }

    private static List<LineElement> fibres(LinkTraits traits, double lengthKm) {
        return traits.spans().isEmpty()
                ? split(LineElement.assumed(Kind.FIBRE, Map.of("length", lengthKm, "loss_coef", ASSUMED_DB_PER_KM)))
                : traits.spans().stream()
                        .map(span -> LineElement.assumed(
                                        Kind.FIBRE, Map.of("length", span.lengthKm(), "loss_coef", ASSUMED_DB_PER_KM))
                                .with(
                                        span.lossDb().isEmpty()
                                                ? Map.of()
                                                : Map.of(
                                                        "con_in",
                                                        0.0,
                                                        "con_out",
                                                        span.lossDb().getAsDouble()
                                                                - ASSUMED_DB_PER_KM * span.lengthKm())))
                        .collect(toList());
    }

    private static List<LineElement> withoutLongFibres(List<LineElement> line, EquipmentLibrary library) {
        return line.stream()
                .filter(element -> element.kind() != Kind.ROADM)
                .flatMap(element -> element.figure("length").orElse(0)
                                > library.statedRule("max_length").orElse(Double.MAX_VALUE)
                        ? split(element).stream()
                        : Stream.of(element))
                .collect(toList());
    }

    private static List<LineElement> split(LineElement fibre) {
        double km = fibre.figure("length").orElseThrow();
        int pieces = (int) Math.max(1, Math.ceil(km / ASSUMED_SPAN_KM));
        return Collections.nCopies(
                pieces,
                fibre.with(Map.of(
                        "length",
                        km / pieces,
                        "lumped_loss",
                        fibre.figure("lumped_loss").orElse(0) / pieces)));
    }

    /** As GNPy does whenever it loads a network, it ages the span, and pads it up to the least loss. */
    private void endSpan(List<LineElement> passive, Optional<LineElement> amplifier, EquipmentLibrary library) {
        int last = passive.size() - 1;
        List<FibreSection> sections = IntStream.rangeClosed(0, last)
                .mapToObj(i -> new FibreSection(passive.get(i), library, 0, i == last ? library.rule("EOL") : 0))
                .collect(toCollection(ArrayList::new));
        double lackingDb = library.rule("padding") - new Span(sections, amplifier).lossDb();
        if (last >= 0 && lackingDb > 0 && passive.get(last).kind() == Kind.FIBRE) {
            sections.set(0, new FibreSection(passive.get(0), library, lackingDb, last == 0 ? library.rule("EOL") : 0));
        }
        spans.add(new Span(sections, amplifier));
        passive.clear();
    }
}
