package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Notes;

/** The demands in a network file: a list, or TopoHub's matrix {@code graph.demands[source][target]}. */
public final class CarriedDemands {
    /** Under this key, a reader gives the file's name for the unit of their figures. */
    static final String UNIT = "unit of demands";

    private static final Pattern RATE_UNIT = Pattern.compile("(?i)([kmgt]?)(?:bps|b/s|bits?/s(?:ec)?|bits?persec)");

    private final Element root;
    private final NodeReader nodes;
    private final Notes notes;

    CarriedDemands(Element root, NodeReader nodes, Notes notes) {
        this.root = root;
        this.nodes = nodes;
        this.notes = notes;
    }

    /**
     * An object for each, with its nodes' names and its rate in Gb/s. One of 0, or from a node to itself, is left out.
     *
     * @param scale the Gb/s in one unit of their figures, in place of the unit that the file states
     */
    public List<Element> entries(OptionalDouble scale, Consumer<String> told) {
        notes.all().forEach(told);
        List<Element> entries = listed().stream()
                .map(entry -> entry.with(named(entry.get("source"))).with(named(entry.get("target"))))
                .filter(entry -> entry.find("gbps")
                                .filter(CarriedDemands::isFigure)
                                .map(Element::number)
                                .orElse(1.0)
                        != 0)
                .collect(toCollection(ArrayList::new));
        if (entries.removeIf(
                entry -> entry.get("source").text().equals(entry.get("target").text()))) {
            told.accept("A demand from a node to itself is left out.");
        }
        BigDecimal factor =
                entries.isEmpty() ? BigDecimal.ONE : BigDecimal.valueOf(scale.orElseGet(() -> statedScale(told)));
        entries.replaceAll(entry -> entry.find("gbps")
                .filter(CarriedDemands::isFigure)
                .map(rate -> entry.with(scaled(rate, factor)))
                .orElse(entry));
        return entries;
    }

    /** Not a rate with a unit of its own, such as "400G". */
    private static boolean isFigure(Element rate) {
        return rate.text().matches("[\\d.eE+-]+");
    }

    /** Measured matrices have rates of a few bits a second, which count as the least that a demand may have. */
    private static Element scaled(Element rate, BigDecimal factor) {
        double gbps = BigDecimal.valueOf(rate.positive(1e18)).multiply(factor).doubleValue();
        return rate.value("gbps", String.valueOf(Math.max(Limits.MIN_GBPS, gbps)));
    }

    private double statedScale(Consumer<String> told) {
        String stated = root.find(UNIT).map(Element::text).orElse("");
        Matcher unit = RATE_UNIT.matcher(stated);
        if (!unit.matches()) {
            if (!stated.isEmpty()) {
                told.accept("The unit of its demands, " + Words.quote(stated)
                        + ", is not known, so they count as Gb/s. To change that, give --scale.");
            }
            return 1;
        }
        int power =
                unit.group(1).isEmpty() ? -9 : 3 * ("kmgt".indexOf(unit.group(1).toLowerCase(Locale.ROOT)) - 2);
        if (power != 0) {
            told.accept("Its demands are in " + stated
                    + ", and are converted to Gb/s. To give them another size, give --scale.");
        }
        return BigDecimal.ONE.scaleByPowerOfTen(power).doubleValue();
    }

    private Element named(Element id) {
        return id.value(id.key(), nodes.nameFor(id));
    }

    private List<Element> listed() {
        List<Element> entries = new ArrayList<>();
        for (Element given : Stream.concat(root.below("demands").stream(), root.below("graph", "demands").stream())
                .collect(toList())) {
            if (given.isArray()) {
                entries.addAll(given.items());
            } else if (given.isObject()) {
                given.fields()
                        .forEach(row -> row.fields()
                                .forEach(cell -> entries.add(cell.object(
                                        "the cell",
                                        List.of(
                                                row.value("source", row.key()),
                                                cell.value("target", cell.key()),
                                                cell.as("gbps"))))));
            }
        }
        return entries;
    }
}
