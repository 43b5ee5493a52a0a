package org.flexgrid.pce.format;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.flexgrid.pce.Words;

/** Reads a table with a header into one {@link Element} a row. Commas, semicolons or tabs separate the cells. */
public final class CsvReader {
    /** Where semicolons separate the cells, the comma is the decimal mark, and 1.200 may mean 1200. */
    private static final Pattern GROUPED_DIGITS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private final Source source;
    private final char separator;
    private final Set<String> numericColumns;
    private List<String> header = List.of();

    private CsvReader(Source source, Set<String> numericColumns) {
        this.source = source;
        this.numericColumns = numericColumns;
        String firstLine = source.text()
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        this.separator = Stream.of(',', ';', '\t')
                .max(Comparator.comparingLong(
                        mark -> firstLine.chars().filter(c -> c == mark).count()))
                .orElseThrow();
    }

    /** The column names are in lower case. */
    public static List<Element> rows(Source source, List<String> requiredColumns, Set<String> numericColumns) {
        return new CsvReader(source, numericColumns).rows(requiredColumns);
    }

    private List<Element> rows(List<String> requiredColumns) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .build();
        List<Element> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(source.text(), format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Element::clean).collect(toList());
                if (!cells.stream().allMatch(String::isEmpty)) {
                    if (header.isEmpty()) {
                        readHeader(cells, line, requiredColumns);
                    } else {
                        rows.add(row(cells, line));
                    }
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw source.error(line, "a quoted cell is not closed, or has text after its closing quote.");
        }
        if (header.isEmpty()) {
            throw source.error(
                    0, "it is empty; a header with " + String.join(" and ", requiredColumns) + " was expected.");
        }
        return rows;
    }

    private void readHeader(List<String> cells, long line, List<String> requiredColumns) {
        header = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).collect(toList());
        for (String column : requiredColumns) {
            if (!header.contains(column)) {
                throw source.error(
                        line,
                        "the header has no column " + Words.quote(column) + "; it reads "
                                + Words.quote(String.join(String.valueOf(separator), cells)) + ".");
            }
        }
        Set<String> seen = new HashSet<>();
        for (String column : header) {
            if (!column.isEmpty() && !seen.add(column)) {
                throw source.error(line, "the header has the column " + Words.quote(column) + " twice.");
            }
        }
    }

    private Element row(List<String> cells, long line) {
        List<Element> fields = new ArrayList<>();
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (cell.isEmpty()) {
                continue;
            }
            if (column >= header.size() || header.get(column).isEmpty()) {
                throw source.error(
                        line,
                        "cell " + (column + 1) + ", " + Words.quote(cell)
                                + ", is under no heading. Put quotes around a value that holds the separator.");
            }
            String key = header.get(column);
            if (separator == ';'
                    && numericColumns.contains(key)
                    && GROUPED_DIGITS.matcher(cell).matches()) {
                throw source.error(
                        line,
                        key + " is " + Words.quote(cell) + ", which is ambiguous. Write " + cell.replace(".", "")
                                + " or " + cell + "0.");
            }
            fields.add(new Element(source, line, key, Element.Kind.VALUE, cell, List.of()));
        }
        return new Element(source, line, "the row", Element.Kind.OBJECT, "", fields);
    }
}
