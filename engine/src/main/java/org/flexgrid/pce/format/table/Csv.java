package org.flexgrid.pce.format.table;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;

/** Reads and writes separated values. */
public final class Csv {
    private static final int LONGEST_LINE = 200_000;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private Csv() {}

    /** The first rows that have something in them. A space as the separator stands for any run of spaces. */
    public static List<Row> rows(Source source, char separator, int most) {
        requireShortLines(source);
        List<Row> rows = new ArrayList<>();
        long line = 1;
        long cellCount = 0;
        try (CSVParser parser = CSVParser.parse(
                source.text(),
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(separator != ' ')
                        .build())) {
            for (Iterator<CSVRecord> records = parser.iterator();
                    rows.size() < most && records.hasNext();
                    line = parser.getCurrentLineNumber() + 1) {
                List<String> cells = records.next().stream()
                        .map(Element::clean)
                        .filter(cell -> separator != ' ' || !cell.isEmpty())
                        .collect(toList());
                if (!cells.stream().allMatch(String::isEmpty)) {
                    rows.add(new Row(source, line, cells));
                    cellCount += cells.size();
                }
                if (cellCount > Limits.VALUES) {
                    throw source.error(line, Limits.exceeded("cells", Limits.VALUES));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw source.error(line, "a quoted cell is not closed, or has text after its closing quote.");
        }
        return rows;
    }

    /** A line is split whole, so a long one could fill the memory before its cells are counted. */
    private static void requireShortLines(Source source) {
        String text = source.text();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            start = text.charAt(at) == '\n' || text.charAt(at) == '\r' ? at : start;
            if (at - start > LONGEST_LINE) {
                throw source.error(0, Limits.exceeded("characters on a line", LONGEST_LINE));
            }
        }
    }

    /** The rows of a plain comma-separated file, under the keys of its first line. */
    public static List<Element> records(Source source) {
        List<Row> rows = rows(source, ',', Integer.MAX_VALUE);
        return rows.stream().skip(1).map(row -> row.under(rows.get(0).cells())).collect(toList());
    }

    /** A cell that a spreadsheet would run as a formula gets an apostrophe before it. */
    public static String write(List<List<String>> rows) {
        return rows.stream()
                .map(cells -> CSVFormat.RFC4180.format(cells.stream()
                                .map(cell -> cell.matches("(?s)\\s*[=+@\\-\\t\\r].*")
                                                && !NUMBER.matcher(cell).matches()
                                        ? "'" + cell
                                        : cell)
                                .toArray())
                        + "\r\n")
                .collect(joining());
    }
}
