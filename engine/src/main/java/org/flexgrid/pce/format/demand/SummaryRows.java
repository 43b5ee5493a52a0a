package org.flexgrid.pce.format.demand;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.pce.format.table.Row;

/** Tells the rows of totals and of units that a spreadsheet has among its demands. */
final class SummaryRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(sub|.*[ -])?(totals?|totale|totaal|sum|summe|somme|suma|soma|gesamt|Σ|∑)(\\P{L}.*)?");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i)[(\\[]?(-|–|km|slots?|fsus?|%|units?:?|nodes?|sites?|names?|text)?[)\\]]?");

    private final Predicate<String> isNode;

    SummaryRows(Predicate<String> isNode) {
        this.isNode = isNode;
    }

    /** A node that is called "Total" is a node. */
    boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches() && !isNode.test(cell);
    }

    /** Whether one of its cells says "total", and it lacks the two ends of a demand. */
    boolean isTotal(Row row, List<String> keys) {
        return row.cells().stream().anyMatch(this::isTotal)
                && Stream.of("source", "target")
                        .map(key -> row.cell(keys.indexOf(key)))
                        .anyMatch(end -> end.isEmpty() || isTotal(end));
    }

    /** Whether it holds nothing but units, as in ",,Gb/s,km". */
    boolean isUnits(Row row) {
        return row.cells().stream().noneMatch(isNode)
                && row.cells().stream()
                        .allMatch(cell -> Headings.rateUnit(cell).isPresent()
                                || OTHER_UNIT.matcher(cell).matches());
    }

    /** For a row that is neither, and names no node: the error says what it may be. */
    static void requireEnds(Row row, List<String> keys) {
        if (row.cell(keys.indexOf("source")).isEmpty()
                && row.cell(keys.indexOf("target")).isEmpty()) {
            throw row.place()
                    .error(
                            "this row has no source and no target. If it holds totals, write Total in it; if it holds units, put them in the headings.");
        }
    }
}
