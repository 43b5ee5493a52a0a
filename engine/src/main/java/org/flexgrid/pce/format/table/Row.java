package org.flexgrid.pce.format.table;

import java.util.ArrayList;
import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;

/** A line of a table that has something in it. Its cells are trimmed. */
public final class Row {
    private final Element place;
    private final List<String> cells;

    Row(Source source, long line, List<String> cells) {
        this.place = source.at(line);
        this.cells = cells;
    }

    /** Its file and line. */
    public Element place() {
        return place;
    }

    public List<String> cells() {
        return cells;
    }

    /** Empty beyond its end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Its cells that are not empty, each under the key of its column. */
    public Element under(List<String> keys) {
        List<Element> fields = new ArrayList<>();
        for (int column = 0; column < cells.size(); column++) {
            if (!cell(column).isEmpty()) {
                if (column >= keys.size() || keys.get(column).isEmpty()) {
                    throw place.error("cell " + (column + 1) + ", " + Words.quote(cell(column))
                            + ", is under no heading. Put quotes around a value that holds the separator.");
                }
                fields.add(place.value(keys.get(column), cell(column)));
            }
        }
        return place.object("the row", fields);
    }
}
