package org.flexgrid.pce.format.demand;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.Yang;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.table.Csv;
import org.flexgrid.pce.format.table.Row;
import org.flexgrid.pce.format.table.Workbook;
import org.flexgrid.pce.network.Names;
import org.flexgrid.pce.network.Network;

/** Reads a file of demands, whose kind it tells by its content: CSV, TSV, xlsx, JSON, GNPy's service requests, or a network file. */
public final class DemandFile {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');

    private static final Pattern NODES_KEY = Pattern.compile("(?i)\"nodes\"");

    private DemandFile() {}

    /** Those with no id are called d1, d2... by their position. */
    public static List<Demand> read(Source source, Network network) {
        return read(source, network, note -> {});
    }

    /** {@code notes} hears of what had to be assumed. */
    public static List<Demand> read(Source source, Network network, Consumer<String> notes) {
        return DemandFormat.read(entries(source, network, network, notes), "d", network);
    }

    /** An object for each demand, for {@link DemandFormat} to read. */
    public static List<Element> entries(Source source, Names names, Network network, Consumer<String> notes) {
        if (source.isZip()) {
            return fromWorkbook(source, names, notes);
        }
        if (!source.isText()) {
            return inTheOnlyCodePage(source, names, network, notes);
        }
        Optional<NetworkFile> carrier = carrier(source);
        if (carrier.isPresent()) {
            return carried(carrier.get(), OptionalDouble.empty(), names, network, notes);
        }
        if (!source.looksLikeJson()) {
            return fromText(source, names, notes);
        }
        Element root = Yang.content(JsonReader.read(source), "services");
        return root.isObject() && root.find("path-request").isPresent()
                ? new GnpyServices(names, network, notes).entries(root)
                : (root.isObject() ? root.get("demands") : root).items();
    }

    /** Whether a JSON object is another tool's file, and not one of ours with its demands under "demands". */
    public static boolean isOtherTools(Element json) {
        return Yang.content(json, "services").find("path-request", "nodes").isPresent();
    }

    /** The source as a network file, where it is one: Net2Plan and SNDlib keep a traffic matrix in such a file. */
    public static Optional<NetworkFile> carrier(Source source) {
        boolean isNetwork = source.looksLikeJson()
                ? Optional.of(source)
                        .filter(json -> NODES_KEY.matcher(json.text()).find())
                        .map(JsonReader::read)
                        .filter(root -> root.isObject()
                                && root.find("nodes").isPresent()
                                && root.find("links", "edges").isPresent())
                        .isPresent()
                : NetworkFile.isSndlibOrXml(source);
        return isNetwork ? Optional.of(NetworkFile.read(source)) : Optional.empty();
    }

    /**
     * The demands that a network file carries, on this network.
     *
     * @param scale the Gb/s in one unit of their figures, in place of the unit that the file states
     */
    public static List<Demand> read(NetworkFile file, OptionalDouble scale, Network network, Consumer<String> notes) {
        return DemandFormat.read(carried(file, scale, network, network, notes), "d", network);
    }

    private static List<Element> carried(
            NetworkFile file, OptionalDouble scale, Names names, Network network, Consumer<String> notes) {
        List<Element> entries = DemandFormat.directed(file.demands().entries(scale, notes), note -> {});
        for (Element entry : entries) {
            entry.find("gbps")
                    .filter(rate -> Numerals.PLAIN.plain(rate, 'g').number() > Limits.MAX_GBPS)
                    .ifPresent(rate -> {
                        throw rate.error("the demand would be "
                                + Words.number(Numerals.PLAIN.plain(rate, 'g').number()) + " Gb/s, and the limit is "
                                + Words.number(Limits.MAX_GBPS) + ". Give its unit with --scale.");
                    });
        }
        Network own = file.outline();
        // Net2Plan numbers the nodes of a matrix, and applies it by their order. A controller's nodes have no order.
        boolean isNumbered = IntStream.range(0, own.nodeCount())
                .allMatch(node -> own.name(node).equals("Node " + node));
        if (!isNumbered
                || names != network
                || own.nodeCount() != network.nodeCount()
                || own.nodes().stream().anyMatch(node -> DemandTable.isNode(node.name(), names))) {
            return entries;
        }
        notes.accept("Its nodes have only numbers, so they are taken to be the network's nodes in order.");
        UnaryOperator<Element> byOrder = end -> end.value(end.key(), network.name(own.node(end.text())));
        return entries.stream()
                .map(entry -> entry.with(byOrder.apply(entry.get("source"))).with(byOrder.apply(entry.get("target"))))
                .collect(toList());
    }

    /** The network's names tell the code page. Where several would do, they must give the same demands. */
    private static List<Element> inTheOnlyCodePage(
            Source source, Names names, Network network, Consumer<String> notes) {
        Map<List<Demand>, Source> readings = new HashMap<>();
        List<InputException> faults = new ArrayList<>();
        source.inCodePages().takeWhile(reading -> readings.size() < 2).forEach(reading -> {
            try {
                readings.putIfAbsent(
                        DemandFormat.read(entries(reading, names, network, note -> {}), "d", names), reading);
            } catch (InputException e) {
                faults.add(e);
            }
        });
        if (readings.isEmpty() && !faults.isEmpty()) {
            throw new InputException(faults.get(0).getMessage()
                    + " The file is not UTF-8, so its letters may be misread: save it with the encoding UTF-8.");
        }
        return entries(
                readings.size() == 1 ? readings.values().iterator().next() : Source.of(source.name(), source.text()),
                names,
                network,
                notes);
    }

    private static List<Element> fromWorkbook(Source source, Names names, Consumer<String> notes) {
        Map<String, List<Row>> sheets = Workbook.sheets(source);
        List<String> tables = sheets.entrySet().stream()
                .filter(sheet -> new DemandTable(sheet.getValue(), names, (char) 0)
                        .header()
                        .isPresent())
                .map(Map.Entry::getKey)
                .collect(toList());
        if (tables.size() > 1) {
            throw source.error(
                    0,
                    "the sheets " + tables.stream().map(Words::quote).collect(joining(" and "))
                            + " all hold demands. Keep one, or hide the others.");
        }
        if (tables.isEmpty()) {
            throw noHeader(
                    source, sheets.values().stream().flatMap(List::stream).collect(toList()));
        }
        return new DemandTable(requireNonNull(sheets.get(tables.get(0))), names, (char) 0).entries(notes);
    }

    private static List<Element> fromText(Source source, Names names, Consumer<String> notes) {
        List<Row> likeliest = List.of();
        for (char separator : SEPARATORS) {
            List<Row> top = top(source, separator);
            if (new DemandTable(top, names, separator).header().isPresent()) {
                return new DemandTable(
                                Csv.rows(source, separator, Limits.DEMANDS + 2 * DemandTable.MOST_TITLE_ROWS),
                                names,
                                separator)
                        .entries(notes);
            }
            likeliest =
                    widest(top) > widest(likeliest) && (separator != ' ' || widest(likeliest) < 2) ? top : likeliest;
        }
        throw noHeader(source, likeliest.isEmpty() ? Csv.rows(source, ',', 1) : likeliest);
    }

    /** As many of the first rows as can be read: under the wrong separator, quotes look broken. */
    private static List<Row> top(Source source, char separator) {
        List<Row> rows = List.of();
        try {
            for (int count : new int[] {1, 2, 8, DemandTable.MOST_TITLE_ROWS + 1}) {
                rows = Csv.rows(source, separator, count);
            }
            return rows;
        } catch (InputException e) {
            return rows;
        }
    }

    private static int widest(List<Row> rows) {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    private static InputException noHeader(Source source, List<Row> rows) {
        if (rows.isEmpty()) {
            return source.error(0, "it is empty; a header with source and target was expected.");
        }
        Row header = rows.stream()
                .limit(DemandTable.MOST_TITLE_ROWS)
                .max(comparingLong(row ->
                        row.cells().stream().filter(cell -> !cell.isEmpty()).count()))
                .orElseThrow();
        boolean hasSource = header.cells().stream().map(Headings::key).anyMatch("source"::equals);
        return header.place()
                .error(
                        "the header has no column " + (hasSource ? "\"target\"" : "\"source\"") + "; it reads "
                                + Words.quote(String.join(",", header.cells()))
                                + ". A list needs source, target and gbps; a matrix has the network's nodes along its top and its side.");
    }
}
