package org.flexgrid.pce.format;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.flexgrid.pce.Words;

/** Columns of text for a terminal. A column of numbers is aligned right, and one with nothing in it is left out. */
public final class TextTable {
    private static final Pattern NUMERIC = Pattern.compile("[-\\d.%]*");

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(List<String> headings) {
        rows.add(headings);
    }

    public void add(List<String> cells) {
        rows.add(cells.stream().map(Words::printable).collect(toList()));
    }

    /** The lines, each ending in a line break. */
    @Override
    public String toString() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).collect(toList());
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            List<String> cells = rows.stream().map(row -> row.get(index)).collect(toList());
            if (rows.size() > 1 && cells.stream().skip(1).allMatch(String::isEmpty)) {
                continue;
            }
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean right = cells.stream().skip(1).allMatch(NUMERIC.asMatchPredicate());
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row)
                        .append(right ? padding + cells.get(row) : cells.get(row) + padding)
                        .append("  ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(joining());
    }
}
