package org.flexgrid.pce.format.demand;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.table.Row;
import org.flexgrid.pce.network.Names;

/** Demands in rows and columns: a list under a header, or a matrix of rates from node to node. Titles may stand above either. */
final class DemandTable {
    static final int MOST_TITLE_ROWS = 50;

    private static final Set<String> NUMERIC = Set.of("gbps", "slots", "alpha", "beta", "maxKm", "firstSlot");
    private static final Set<String> NOTHING = Set.of("", "-", "–", "—", "x", "X");

    private final List<Row> rows;
    private final Names names;
    private final char separator;
    private final SummaryRows summaries = new SummaryRows(this::isNode);

    /** The separator is 0 for a workbook. */
    DemandTable(List<Row> rows, Names names, char separator) {
        this.rows = rows;
        this.names = names;
        this.separator = separator;
    }

    /** The index of its header; empty where it has none. */
    OptionalInt header() {
        return IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS))
                .filter(row -> isListHeader(rows.get(row)) || cornerOf(row).isPresent())
                .findFirst();
    }

    /** Where nodes are called A and B, a matrix's header could pass for a list's. */
    private boolean isListHeader(Row row) {
        List<String> keys = row.cells().stream().map(Headings::key).collect(toList());
        return keys.containsAll(List.of("source", "target"))
                && (keys.contains("gbps")
                        || keys.contains("slots")
                        || row.cells().stream().filter(this::isNode).count() < 2);
    }

    private boolean isNode(String cell) {
        return isNode(cell, names);
    }

    static boolean isNode(String cell, Names names) {
        try {
            return !cell.isEmpty() && !names.resolve(cell).isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    /** For the header of a matrix, the column of its rows' labels: the first that the next row fills, and in which this one names no node. */
    private OptionalInt cornerOf(int index) {
        Row row = rows.get(index);
        Row below = rows.get(Math.min(index + 1, rows.size() - 1));
        Row next = summaries.isUnits(below) ? rows.get(Math.min(index + 2, rows.size() - 1)) : below;
        int corner = (int) next.cells().stream().takeWhile(String::isEmpty).count();
        List<String> labels = row.cells().stream()
                .skip(corner + 1L)
                .filter(cell -> !cell.isEmpty() && !summaries.isTotal(cell))
                .limit(20)
                .collect(toList());
        return !labels.isEmpty()
                        && index + 1 < rows.size()
                        && (isNode(next.cell(corner))
                                || (labels.size() > 1 && labels.stream().allMatch(this::isNode)))
                        && !isNode(row.cell(corner))
                        && 2 * labels.stream().filter(this::isNode).count() > labels.size()
                ? OptionalInt.of(corner)
                : OptionalInt.empty();
    }

    /** It must have a header. */
    List<Element> entries(Consumer<String> notes) {
        int header = header().orElseThrow();
        for (Row title : rows.subList(0, header)) {
            if (title.cells().stream().filter(this::isNode).count() > 1) {
                throw title.place().error("this looks like a demand, but it stands above the header.");
            }
        }
        List<Row> body = rows.subList(header + 1, rows.size()).stream()
                .filter(row ->
                        !row.cell(0).startsWith("#") || row.cells().stream().anyMatch(this::isNode))
                .collect(toCollection(ArrayList::new));
        Optional<Character> rowUnit = Optional.empty();
        if (!body.isEmpty() && summaries.isUnits(body.get(0))) {
            Row units = body.remove(0);
            List<Character> prefixes = units.cells().stream()
                    .flatMap(cell -> Headings.rateUnit(cell).stream())
                    .distinct()
                    .collect(toList());
            if (prefixes.size() > 1) {
                throw units.place().error("this row of units gives the rates in several units. Use one.");
            }
            rowUnit = prefixes.stream().findFirst();
        }
        return isListHeader(rows.get(header))
                ? list(rows.get(header), body, rowUnit, notes)
                : matrix(header, body, rowUnit, notes);
    }

    private static void dropTotals(List<Row> body, Predicate<Row> isTotal, Consumer<String> notes) {
        List<String> lines = body.stream()
                .filter(isTotal)
                .map(row -> String.valueOf(row.place().line()))
                .collect(toList());
        if (body.removeIf(isTotal)) {
            notes.accept(
                    "The totals on line " + Words.listed(lines, MOST_TITLE_ROWS) + " are no demand, and are left out.");
        }
    }

    /** A heading and a row of units may both state the unit. */
    private static char ratePrefix(Optional<Character> inHeading, Optional<Character> inRow, Row header) {
        if (inHeading.isPresent() && inRow.isPresent() && !inHeading.equals(inRow)) {
            throw header.place().error("the header and the row of units below it give the rates in different units.");
        }
        return inHeading.or(() -> inRow).orElse('g');
    }

    private List<Element> list(Row header, List<Row> body, Optional<Character> rowUnit, Consumer<String> notes) {
        List<String> keys = header.cells().stream().map(Headings::key).collect(toList());
        for (int column = 0; column < keys.size(); column++) {
            int first = keys.indexOf(keys.get(column));
            if (first < column && !List.of("", "note").contains(keys.get(column))) {
                throw header.place()
                        .error("the columns " + Words.quote(header.cell(first)) + " and "
                                + Words.quote(header.cell(column)) + " both give " + Words.quote(keys.get(column))
                                + ". Remove one.");
            }
        }
        char ratePrefix = ratePrefix(
                header.cells().stream()
                        .flatMap(heading -> Headings.rateUnit(heading).stream())
                        .findFirst(),
                rowUnit,
                header);
        dropTotals(body, row -> summaries.isTotal(row, keys), notes);
        body.forEach(row -> SummaryRows.requireEnds(row, keys));
        List<Element> entries = body.stream()
                .limit(Limits.DEMANDS + 1L)
                .map(row -> row.under(keys))
                .collect(toList());
        Numerals numerals = Numerals.of(
                entries.stream()
                        .flatMap(entry -> entry.fields().stream())
                        .filter(cell -> NUMERIC.contains(cell.key()))
                        .map(Element::text)
                        .collect(toList()),
                separator);
        entries.replaceAll(entry -> entry.object(
                entry.key(),
                entry.fields().stream()
                        .map(cell -> NUMERIC.contains(cell.key()) ? numerals.plain(cell, ratePrefix) : cell)
                        .collect(toList())));
        return entries;
    }

    private List<Element> matrix(int headerIndex, List<Row> body, Optional<Character> rowUnit, Consumer<String> notes) {
        Row header = rows.get(headerIndex);
        int corner = cornerOf(headerIndex).orElseThrow();
        List<String> keys = new ArrayList<>(header.cells());
        keys.set(corner, "source");
        Optional<Character> titleUnit = rows.stream()
                .limit(headerIndex + 1L)
                .flatMap(row -> row.cells().stream().limit(corner + 1L))
                .flatMap(cell -> Stream.of(cell.split("[\\s()\\[\\],]+")))
                .flatMap(word -> Headings.rateUnit(word).stream())
                .findFirst();
        char ratePrefix = ratePrefix(titleUnit, rowUnit, header);
        dropTotals(body, row -> summaries.isTotal(row.cell(corner)), notes);
        Set<String> totals = keys.stream().filter(summaries::isTotal).collect(toSet());
        totals.forEach(heading -> notes.accept("The column " + Words.quote(heading) + " is no node, and is left out."));
        Numerals numerals = Numerals.of(
                body.stream()
                        .flatMap(row -> row.cells().stream().skip(corner + 1L))
                        .collect(toList()),
                separator);
        List<Element> entries = new ArrayList<>();
        for (Row row : body) {
            List<Element> cells = row.under(keys)
                    .keeping(cell -> !totals.contains(cell.key()))
                    .fields();
            if (row.cell(corner).isEmpty()) {
                throw row.place().error("this row of the matrix names no node. If it holds totals, write Total in it.");
            }
            for (Element cell : cells.subList(1, cells.size())) {
                Element rate = numerals.plain(cell.as("gbps"), ratePrefix);
                if (!NOTHING.contains(rate.text()) && rate.number() != 0 && entries.size() <= Limits.DEMANDS) {
                    entries.add(cell.object("the cell", List.of(cells.get(0), cell.value("target", cell.key()), rate)));
                }
            }
        }
        return DemandFormat.directed(entries, notes);
    }
}
