package org.flexgrid.pce.app.topology;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.config.FlexgridLinkConfig;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.network.LinkFormat;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Position;
import org.flexgrid.pce.network.Span;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;

/** Gives chains of ONOS's links their lengths and traits. */
final class FibreReader {
    private final Wiring wiring;

    FibreReader(Wiring wiring) {
        this.wiring = wiring;
    }

    /** What is given only for the way back counts for both. */
    Fibre read(Chain chain, Optional<Position> from, Optional<Position> to) {
        List<Chain> ways =
                Stream.concat(Stream.of(chain), wiring.back(chain).stream()).collect(toList());
        List<OptionalDouble> pieces = pieceLengths(chain);
        LinkTraits traits = traits(ways);
        Fibre.LengthSource source = ways.stream()
                        .flatMap(this::configs)
                        .anyMatch(config -> config.lengthKm().isPresent())
                ? Fibre.LengthSource.CONFIGURATION
                : Fibre.LengthSource.ANNOTATION;
        OptionalDouble km = wholeKm(ways);
        if (km.isEmpty() && pieces.stream().allMatch(OptionalDouble::isPresent)) {
            km = OptionalDouble.of(
                    pieces.stream().mapToDouble(OptionalDouble::getAsDouble).sum());
            traits = pieces.size() == 1
                    ? traits
                    : traits.withSpans(pieces.stream()
                            .map(piece -> new Span(piece.getAsDouble(), OptionalDouble.empty()))
                            .collect(toList()));
        } else if (km.isEmpty() && !traits.line().isEmpty()) {
            km = OptionalDouble.of(traits.lineKm());
            source = Fibre.LengthSource.CONFIGURATION;
        } else if (km.isEmpty()) {
            // Two devices in one place most likely have a default position, and 0 km would let any mode through.
            km = from.flatMap(start -> to.map(start::kmTo)).stream()
                    .mapToDouble(value -> value)
                    .filter(value -> value > 0)
                    .findFirst();
            source = km.isPresent() ? Fibre.LengthSource.COORDINATES : Fibre.LengthSource.UNKNOWN;
        }
        if (!traits.line().isEmpty() && Math.abs(traits.lineKm() - km.orElse(0)) > 1) {
            wiring.warnings.add("The line of the fibre from " + Points.text(chain.start())
                    + " is not used, because its fibres add up to " + Words.number(traits.lineKm()) + " km, and not to "
                    + Words.number(km.orElse(0)) + ".");
            traits = traits.withLine(List.of());
        }
        double spansKm = traits.spans().stream().mapToDouble(Span::lengthKm).sum();
        return new Fibre(
                chain.ports(),
                wiring.isUp(chain),
                km,
                source,
                Math.abs(spansKm - km.orElse(0)) > 1 ? traits.withSpans(List.of()) : traits);
    }

    /** A piece with no length is taken for a patch cord. */
    double accessKm(Chain chain) {
        return pieceLengths(chain).stream().mapToDouble(km -> km.orElse(0)).sum();
    }

    /** A fibre through amplifiers may be configured as one, by the ports of its ROADMs. */
    private OptionalDouble wholeKm(List<Chain> ways) {
        return ways.stream()
                .filter(way -> way.links.size() > 1)
                .flatMap(way -> wiring.config(way.ends()).stream())
                .flatMapToDouble(config -> config.lengthKm().stream())
                .findFirst();
    }

    private List<OptionalDouble> pieceLengths(Chain chain) {
        List<Link> back = wiring.back(chain)
                .map(way -> way.links)
                .filter(links -> links.size() == chain.links.size())
                .orElse(List.of());
        return IntStream.range(0, chain.links.size())
                .mapToObj(i -> {
                    List<Link> ways = back.isEmpty()
                            ? List.of(chain.links.get(i))
                            : List.of(chain.links.get(i), back.get(back.size() - 1 - i));
                    return DoubleStream.concat(
                                    ways.stream()
                                            .flatMap(link -> wiring.config(LinkKey.linkKey(link)).stream())
                                            .flatMapToDouble(config -> config.lengthKm().stream()),
                                    ways.stream()
                                            .flatMapToDouble(link -> Annotations.number(link, "lengthKm").stream())
                                            .filter(km -> km >= 0))
                            .findFirst();
                })
                .collect(toList());
    }

    private Stream<FlexgridLinkConfig> configs(Chain chain) {
        return Stream.concat(Stream.of(chain.ends()), chain.links.stream().map(LinkKey::linkKey))
                .distinct()
                .flatMap(key -> wiring.config(key).stream());
    }

    private LinkTraits traits(List<Chain> ways) {
        List<LinkTraits> all = ways.stream()
                .flatMap(this::configs)
                .map(FlexgridLinkConfig::traits)
                .collect(toCollection(ArrayList::new));
        for (Link link : ways.get(0).links) {
            Stream.of("reserved", "spans", "bands", "line")
                    .forEach(
                            key -> Annotations.json(link, key, LinkFormat::read).ifPresent(all::add));
        }
        ways.stream()
                .flatMap(way -> way.links.stream())
                .forEach(link -> Annotations.read(link, "srlgs", Element::names)
                        .map(LinkTraits.NONE::inRiskGroups)
                        .ifPresent(all::add));
        return all.stream()
                .reduce(
                        LinkTraits.NONE,
                        (sum, more) -> sum.inRiskGroups(more.riskGroups())
                                .reserving(more.reserved())
                                .withSpans(sum.spans().isEmpty() ? more.spans() : sum.spans())
                                .withBands(sum.bands().isEmpty() ? more.bands() : sum.bands())
                                .withLine(sum.line().isEmpty() ? more.line() : sum.line()));
    }
}
