package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Literal;
import org.flexgrid.pce.format.Source;

/**
 * Reads lines of "u v km", which may follow a header, or the counts of nodes and links. A header that names its source
 * and target may have any columns. NetworkX's lines have a dictionary in place of the km.
 */
final class EdgeListReader {
    private static final Pattern LENGTH_HEADING = Pattern.compile("(?i)(?!\\d).*(km|dist|length|weight).*");
    private static final Pattern BRACKETED = Pattern.compile(".*[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)(?<!kilo)\\b(miles|met(?:er|re)s|feet)\\b");
    private static final Pattern DICTIONARY = Pattern.compile("([^{]*?)[\\s,;]*(\\{.*\\})");
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "\\s+(?![\\s(\\[])");
    private static final List<Pattern> BREAKS = SEPARATORS.stream()
            .map(separator -> Pattern.compile("\"[^\"]*\"|" + separator))
            .collect(toList());
    private static final int MOST_TITLE_ROWS = 50;
    private static final int LONGEST_LINE = 10_000;

    private final NodeLink graph;
    private final List<Element> counts = new ArrayList<>();
    private final List<List<String>> ends = new ArrayList<>();
    private final Set<String> nodes = new HashSet<>();
    private String lengthKey = "distance";

    /** The headings, and what parts them, where the header names its source and target. */
    private List<String> columns = List.of();

    private String separator = "";
    private boolean hasDecimalCommas;

    /** The first length such as 1.200, whose point may part the thousands. */
    private Optional<Element> doubtfulPoint = Optional.empty();

    private EdgeListReader(NodeLink graph) {
        this.graph = graph;
    }

    static NetworkFile read(Source source, ReadOptions options) {
        EdgeListReader reader = new EdgeListReader(new NodeLink(source.at(1), options));
        long number = 0;
        List<String> head = source.text().lines().limit(MOST_TITLE_ROWS).collect(toList());
        int titles = IntStream.range(0, head.size())
                .filter(row -> separatorOfHeader(head.get(row)).isPresent())
                .findFirst()
                .orElse(0);
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            // A line above the header that ends in a number may be a link or a count.
            if (++number > titles || line.matches("(?s)\\s*[#%].*|.*\\d\\s*")) {
                reader.readLine(line, source.at(number));
            }
        }
        if (reader.ends.isEmpty()) {
            throw unknown(source.at(0));
        }
        return reader.finish();
    }

    private void readLine(String raw, Element at) {
        String line = Element.clean(raw);
        if (line.startsWith("#") || line.startsWith("%")) {
            readComment(line.substring(1).strip());
            return;
        }
        if (line.length() > LONGEST_LINE) {
            throw unknown(at);
        }
        if (line.matches("[\\s,;\"]*") || (ends.isEmpty() && (readCounts(line, at) || readHeader(raw, at)))) {
            return;
        }
        List<Element> fields = columns.isEmpty() ? unheaded(line, at) : headed(raw, at);
        Element link = at.object("the link", fields);
        if (link.find("source").isEmpty() || link.find("target").isEmpty()) {
            throw at.error(
                    "this row lacks a source or a target. If it holds totals, remove it; if it holds units, put them in the headings.");
        }
        List<String> pair =
                List.of(link.get("source").text(), link.get("target").text());
        pair.stream().filter(nodes::add).forEach(node -> graph.node(at, List.of(at.value("id", node))));
        graph.link(at, fields);
        ends.add(pair);
    }

    /** A comment above the links may be their header. */
    private void readComment(String comment) {
        List<String> words = comment.length() > LONGEST_LINE ? List.of() : words(comment, 3);
        Matcher unit = OTHER_UNIT.matcher(comment);
        if (ends.isEmpty()
                && words.size() == 3
                && isSource(words.get(0))
                && Lengths.unitIn(words.get(2)).isPresent()) {
            lengthKey = keyFor(words.get(2));
        } else if (unit.find()) {
            graph.notes.add("A comment speaks of " + unit.group(1)
                    + ", and comments are not read. To state a unit, add a header such as source target miles.");
        }
    }

    private boolean readCounts(String line, Element at) {
        List<String> words = words(line, 3);
        boolean isCounts = columns.isEmpty()
                && counts.size() + words.size() <= 2
                && words.stream().allMatch(word -> word.matches("\\d+"));
        if (isCounts) {
            words.forEach(word -> counts.add(at.value("the count", word)));
        }
        return isCounts;
    }

    private boolean readHeader(String line, Element at) {
        if (DICTIONARY.matcher(line.strip()).matches()) {
            return false;
        }
        List<String> words = words(line, 3);
        if (columns.isEmpty() && words.size() == 3 && !isSource(words.get(1)) && isLengthHeading(words.get(2))) {
            Matcher bracketed = BRACKETED.matcher(words.get(2));
            if (bracketed.matches() && Lengths.unitIn(words.get(2)).isEmpty() && !graph.options.isFirstRelease()) {
                throw at.error(
                        "the unit " + Words.quote(bracketed.group(1)) + " is not known. Use km, m, miles or feet.");
            }
            lengthKey = keyFor(words.get(2));
            if (!Lengths.isLengthKey(words.get(2))
                    && Lengths.unitIn(words.get(2)).isEmpty()) {
                graph.notes.add(
                        "The " + Words.quote(words.get(2)) + " of its links is taken to be their length in km.");
            }
            return true;
        }
        Optional<String> found = separatorOfHeader(line).filter(any -> columns.isEmpty());
        found.ifPresent(between -> {
            separator = between;
            columns = cells(line, between).stream()
                    .map(heading -> isSource(heading) ? "source" : isTarget(heading) ? "target" : heading)
                    .collect(toList());
        });
        return found.isPresent();
    }

    /** Present where the line names a source and a target, and is no link between nodes of those names. */
    private static Optional<String> separatorOfHeader(String line) {
        return SEPARATORS.stream()
                .filter(between -> line.length() <= LONGEST_LINE && !line.matches("(?s)\\s*[#%].*|.*\\{.*"))
                .filter(between -> {
                    List<String> headings = cells(line, between);
                    return headings.stream().anyMatch(EdgeListReader::isSource)
                            && headings.stream().anyMatch(EdgeListReader::isTarget)
                            && headings.stream().noneMatch(heading -> heading.matches("[\\d.,]+"));
                })
                .findFirst();
    }

    private static boolean isLengthHeading(String word) {
        return LENGTH_HEADING.matcher(word).matches()
                || (!word.matches(".*\\d.*") && Lengths.unitIn(word).isPresent());
    }

    private static boolean isSource(String heading) {
        return heading.matches("(?i)source|src|from|u");
    }

    private static boolean isTarget(String heading) {
        return heading.matches("(?i)target|dst|destination|to|v");
    }

    /** A key that {@link Lengths} reads in the heading's unit. */
    private String keyFor(String heading) {
        return graph.options.isFirstRelease()
                ? "distance"
                : Lengths.unitWordIn(heading).map(unit -> "distance in " + unit).orElse("distance");
    }

    private List<Element> unheaded(String line, Element at) {
        Matcher dictionary = DICTIONARY.matcher(line);
        Optional<Element> data =
                dictionary.matches() ? Literal.in(at.value("the data", dictionary.group(2))) : Optional.empty();
        List<String> words = data.isPresent() ? words(dictionary.group(1), 2) : words(line, 3);
        if (words.size() != (data.isPresent() ? 2 : 3)) {
            throw ends.isEmpty() && words.size() != 2 && data.isEmpty()
                    ? unknown(at)
                    : at.error(
                            "a line of an edge list has a source, a target and a length in km. For other columns, add a header such as source,target.");
        }
        List<Element> fields =
                new ArrayList<>(List.of(at.value("source", words.get(0)), at.value("target", words.get(1))));
        fields.addAll(data.map(Element::fields).orElseGet(() -> List.of(pointed(at.value(lengthKey, words.get(2))))));
        return fields;
    }

    /** A column with no heading is the index that pandas writes. */
    private List<Element> headed(String line, Element at) {
        List<String> cells = cells(line, separator);
        if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw at.error(
                    "the line has more cells than the header. Put quotes around a value that holds the separator.");
        }
        return IntStream.range(0, Math.min(columns.size(), cells.size()))
                .filter(i ->
                        !cells.get(i).isEmpty() && (i > 0 || !columns.get(i).isEmpty()))
                .mapToObj(i -> at.value(columns.get(i), cells.get(i)))
                .map(cell -> Lengths.isLengthKey(cell.key()) ? pointed(cell) : cell)
                .collect(toList());
    }

    /** A comma before three digits could be either mark, so it is left for the error to name. */
    private Element pointed(Element length) {
        String plain = length.text().replaceFirst("^(\\d+),(\\d{1,2}|\\d{4,})$", "$1.$2");
        hasDecimalCommas |= !plain.equals(length.text());
        if (doubtfulPoint.isEmpty() && length.text().matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            doubtfulPoint = Optional.of(length);
        }
        return length.value(length.key(), plain);
    }

    /** The cells that are not empty, under the first separator that gives so many, or else between spaces. */
    private static List<String> words(String line, int wanted) {
        List<String> words = List.of();
        for (String candidate : SEPARATORS) {
            words = cells(line.strip(), candidate).stream()
                    .filter(word -> !word.isEmpty())
                    .collect(toList());
            if (words.size() == wanted) {
                break;
            }
        }
        return words;
    }

    /** A separator between quotes belongs to its cell. */
    private static List<String> cells(String line, String separator) {
        List<String> cells = new ArrayList<>();
        Matcher breaks = BREAKS.get(SEPARATORS.indexOf(separator)).matcher(line);
        int start = 0;
        while (breaks.find()) {
            if (!breaks.group().startsWith("\"")) {
                cells.add(line.substring(start, breaks.start()));
                start = breaks.end();
            }
        }
        cells.add(line.substring(start));
        cells.replaceAll(cell -> Element.clean(
                cell.stripLeading().startsWith("\"")
                        ? cell.replaceAll("^\\s*\"|\"\\s*$", "").replace("\"\"", "\"")
                        : cell));
        return cells;
    }

    private NetworkFile finish() {
        if (hasDecimalCommas && doubtfulPoint.isPresent() && !graph.options.isFirstRelease()) {
            throw doubtfulPoint.get().invalid("written with no point, since other lengths have decimal commas");
        }
        Set<List<String>> distinct = new HashSet<>(ends);
        long reversed = distinct.stream()
                .filter(pair -> distinct.contains(List.of(pair.get(1), pair.get(0))))
                .count();
        if (counts.size() == 2) {
            double announced = counts.get(1).number();
            long pairs = distinct.stream().map(HashSet::new).distinct().count();
            if (announced != ends.size() && !(reversed > 0 && (2 * announced == ends.size() || announced == pairs))) {
                throw counts.get(1)
                        .error("it announces " + counts.get(1).text() + " links, and lists " + ends.size() + ".");
            }
        }
        if (!counts.isEmpty() && counts.get(0).number() != nodes.size()) {
            graph.notes.add(
                    "It announces " + counts.get(0).text() + " nodes, and its links name " + nodes.size() + ".");
        }
        if (reversed == distinct.size()) {
            graph.directed(true);
            if (graph.options.opposite.isEmpty()) {
                graph.notes.add(
                        "Each line has an opposite one, so the two are read as the two fibres of one link. If they are parallel links, give --opposite-entries parallel.");
            }
        }
        return graph.read();
    }

    private static InputException unknown(Element at) {
        return at.error(
                "this is no network in a known format: node-link JSON, SNDlib, GML, GraphML, GNPy, Net2Plan, or lines of \"source target km\".");
    }
}
