package org.flexgrid.pce.format.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.XmlReader;
import org.xml.sax.InputSource;

/** Reads the cells of an xlsx file (ECMA-376, part 1). Formulas count as the values that were saved with them. */
public final class Workbook {
    private static final int MOST_COLUMNS = 16_384;

    private final Source source;
    private final List<String> sharedStrings = new ArrayList<>();
    private long unpacked;
    private int values;

    private Workbook(Source source) {
        this.source = source;
    }

    /** The sheets that are not hidden, by name. */
    public static Map<String, List<Row>> sheets(Source source) {
        return new Workbook(source).read();
    }

    private Map<String, List<Row>> read() {
        Map<String, String> sheetNames = new LinkedHashMap<>();
        Map<String, String> parts = new HashMap<>();
        scan("xl/workbook.xml", onOpen("sheet", sheet -> {
            if (sheet.getOrDefault("state", "visible").equals("visible")) {
                sheetNames.put(sheet.getOrDefault("id", ""), sheet.getOrDefault("name", ""));
            }
        }));
        if (sheetNames.isEmpty()) {
            throw source.error(0, "this archive is no xlsx workbook. Save it as xlsx or CSV.");
        }
        scan(
                "xl/_rels/workbook.xml.rels",
                onOpen(
                        "Relationship",
                        link -> parts.put(link.getOrDefault("Id", ""), link.getOrDefault("Target", ""))));
        scan("xl/sharedStrings.xml", new Cells(source));
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        sheetNames.forEach((id, name) -> {
            String part = parts.getOrDefault(id, "");
            Cells cells = new Cells(sheetNames.size() > 1 ? Source.of(source.name() + ", sheet " + name, "") : source);
            scan(part.startsWith("/") ? part.substring(1) : "xl/" + part, cells);
            sheets.put(name, cells.rows);
        });
        return sheets;
    }

    private XmlReader.Listener onOpen(String wanted, Consumer<Map<String, String>> action) {
        return new XmlReader.Listener() {
            @Override
            public void open(String tag, Map<String, String> attributes, int line) {
                if (tag.equals(wanted)) {
                    count(1);
                    action.accept(attributes);
                }
            }

            @Override
            public void close(String tag, String text) {}
        };
    }

    private void count(int more) {
        values += more;
        if (values > Limits.VALUES) {
            throw source.error(0, Limits.exceeded("cells", Limits.VALUES));
        }
    }

    /** A part that is absent counts as empty. What is unpacked on the way to it counts against the limit too. */
    private void scan(String part, XmlReader.Listener listener) {
        try (ZipInputStream zip = new ZipInputStream(source.bytes()) {
            @Override
            public int read(byte[] buffer, int start, int length) throws IOException {
                int count = super.read(buffer, start, length);
                unpacked += Math.max(0, count);
                if (unpacked > 4L * Limits.BYTES) {
                    throw source.error(
                            0, "it unpacks to more than the limit of " + (4 * (Limits.BYTES >> 20)) + " MB.");
                }
                return count;
            }
        }) {
            ZipEntry entry = zip.getNextEntry();
            while (entry != null && !entry.getName().equalsIgnoreCase(part)) {
                entry = zip.getNextEntry();
            }
            if (entry != null) {
                XmlReader.scan(source, new InputSource(zip), listener);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw source.error(0, "the workbook is damaged. Save it again, or as CSV.");
        }
    }

    /** Reads a sheet, or the shared strings, whose texts are written alike. */
    private final class Cells implements XmlReader.Listener {
        final List<Row> rows = new ArrayList<>();
        private final Source sheet;
        private final StringBuilder content = new StringBuilder();
        private List<String> cells = new ArrayList<>();
        private Map<String, String> cell = Map.of();
        private long line;
        private int column;
        private boolean isPhonetic;
        private boolean isFormula;

        Cells(Source sheet) {
            this.sheet = sheet;
        }

        @Override
        public void open(String tag, Map<String, String> attributes, int at) {
            String reference = attributes.getOrDefault("r", "");
            if (tag.equals("row")) {
                line = reference.matches("\\d{1,9}") ? Long.parseLong(reference) : line + 1;
                cells = new ArrayList<>();
                column = -1;
            } else if (tag.equals("c") || tag.equals("si")) {
                column = reference.matches("[A-Z]{1,3}\\d*")
                        ? reference
                                        .chars()
                                        .filter(Character::isLetter)
                                        .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                                - 1
                        : column + 1;
                cell = attributes;
                content.setLength(0);
                isFormula = false;
            }
            isFormula |= tag.equals("f");
            isPhonetic |= tag.equals("rPh");
        }

        @Override
        public void close(String tag, String text) {
            isPhonetic &= !tag.equals("rPh");
            if ((tag.equals("v") || tag.equals("t")) && !isPhonetic) {
                content.append(text);
                count(text.length() / 32);
            } else if (tag.equals("si")) {
                count(1);
                sharedStrings.add(Element.clean(content.toString()));
            } else if (tag.equals("c")) {
                put(value());
            } else if (tag.equals("row") && !cells.isEmpty()) {
                rows.add(new Row(sheet, line, cells));
            }
        }

        private void put(String value) {
            if (!value.isEmpty() && column >= cells.size() && column < MOST_COLUMNS) {
                count(column + 1 - cells.size());
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(value);
            }
        }

        private String value() {
            String type = cell.getOrDefault("t", "n");
            String text = Element.clean(content.toString());
            if (isFormula && text.isEmpty() && !type.equals("str")) {
                throw sheet.error(
                        line,
                        "the formula in " + Words.quote(cell.getOrDefault("r", ""))
                                + " has no saved value. Open the workbook in a spreadsheet program, and save it.");
            }
            if (type.equals("s") && !text.isEmpty()) {
                if (!text.matches("\\d{1,9}") || Integer.parseInt(text) >= sharedStrings.size()) {
                    throw sheet.error(line, "the workbook is damaged: a cell's text is missing.");
                }
                return sharedStrings.get(Integer.parseInt(text));
            }
            if (type.equals("b")) {
                return String.valueOf(text.equals("1"));
            }
            // A number is saved with 17 digits, and shown with 15.
            return type.equals("n") && text.matches("-?\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?")
                    ? new BigDecimal(text)
                            .round(new java.math.MathContext(15))
                            .stripTrailingZeros()
                            .toPlainString()
                    : text;
        }
    }
}
