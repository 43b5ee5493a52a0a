package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which entries are one link's two fibres, in each format that can leave that open. */
class DirectionsTest {
    /** Entries such as "AB80" are written in each format. */
    private static final Map<String, Function<List<String>, String>> FORMATS = Map.of(
            "edge list", entries -> each(entries, "%s %s %s", "\n"),
            "node-link",
                    entries -> "{\"nodes\": [" + nodes("{\"id\": \"%s\"}", ",") + "], \"links\": ["
                            + each(entries, "{\"source\": \"%s\", \"target\": \"%s\", \"distance\": %s}", ",") + "]}",
            "GML",
                    entries -> "graph [" + nodes("node [ id \"%s\" ]", " ")
                            + each(entries, "edge [ source \"%s\" target \"%s\" distance %s ]", " ") + "]",
            "GraphML",
                    entries -> "<graphml><key id='km' attr.name='km'/><graph id='g'>" + nodes("<node id='%s'/>", "")
                            + each(entries, "<edge source='%s' target='%s'><data key='km'>%s</data></edge>", "")
                            + "</graph></graphml>",
            "SNDlib",
                    entries -> "NODES (\n" + nodes("%s", "\n") + "\n)\nLINKS (\n"
                            + each(entries, "%1$s%2$s%3$s ( %1$s %2$s )", "\n") + "\n)");

    private static String nodes(String pattern, String separator) {
        return Stream.of("A", "B", "C", "D").map(pattern::formatted).collect(joining(separator));
    }

    private static String each(List<String> entries, String pattern, String separator) {
        return entries.stream()
                .map(entry -> pattern.formatted(entry.charAt(0), entry.charAt(1), entry.substring(2)))
                .collect(joining(separator));
    }

    private static String links(NetworkFile file) {
        Network network = file.outline();
        return IntStream.range(0, network.linkCount())
                .mapToObj(link -> network.name(network.from(2 * link))
                        + (network.exists(2 * link + 1) ? "=" : ">")
                        + network.name(network.to(2 * link)))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AB1 BC1 CD1         |          |         | A=B B=C C=D         |
        AB1 BC1 BA1 CB1     |          |         | A=B B=C             | --opposite-entries parallel
        AB1 BC1 BA1 CB1     | PARALLEL |         | A=B B=C B=A C=B     |
        AB1 BA1 BC1 CB1 CD1 |          |         | A=B B=C C>D         | C>D. To read each as a two-way link, give --lone-entries two-way
        AB1 BA1 BC1 CB1 CD1 |          | TWO_WAY | A=B B=C C=D         | --opposite-entries parallel
        AB1 BC1 CD1 DA1 BA1 |          |         | A=B B=C C=D D=A B=A | --opposite-entries one-link
        AB1 BC1 CD1 DA1 BA1 | ONE_LINK |         | A=B B=C C=D D=A     |
        AB1 AB2             |          |         | A=B A=B             |
        AB1 AB2 BA2 BA1     |          |         | A=B A=B             | --opposite-entries parallel
        AB1 BC1 CA1         |          | ONE_WAY | A>B B>C C>A         | no way back for 3 fibres
        AB1 BB0 BC1         |          |         | A=B B=C             | from a node to itself
        """)
    void everyFormatIsReadAlike(
            String entries, ReadOptions.Opposite opposite, ReadOptions.Lone lone, String links, String note) {
        ReadOptions options =
                new ReadOptions(Optional.ofNullable(opposite), Optional.ofNullable(lone), Optional.empty());
        FORMATS.forEach((format, writer) -> {
            NetworkFile file = NetworkFile.read(Source.of(format, writer.apply(List.of(entries.split(" ")))), options);

            assertThat(links(file)).as(format).isEqualTo(links);
            if (note == null) {
                assertThat(file.notes()).as(format).isEmpty();
            } else {
                assertThat(file.notes()).as(format).anyMatch(text -> text.contains(note));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'directed': true                      | 'km': 10                      | 'km': 90            | A=B B>C
        'directed': false                     | 'km': 10                      | 'km': 10            | A=B B=C
        'directed': false                     | 'km': 10                      | 'km': 90            | A=B B=A B=C
        'directed': false, 'multigraph': true | 'km': 10                      | 'km': 10            | A=B B=A B=C
        'multigraph': false                   | 'km': 10                      | 'km': 90            | A=B B=C
        'name': 'ids'                         | 'km': 10, 'id': 'x'           | 'km': 90, 'id': 'x' | A=B B=C
        'directed': false                     | 'km': 10, 'directed': true    | 'km': 90, 'bidirectional': false | A=B B=C
        'directed': true                      | 'km': 10, 'isUp': false       | 'km': 10            | B>A B>C
        """)
    void aFilesOwnWordDecides(String file, String out, String back, String links) {
        String json =
                "{%s, 'nodes': [{'id': 'A'}, {'id': 'B'}, {'id': 'C'}], 'links': [{'source': 'A', 'target': 'B', %s}, {'source': 'B', 'target': 'A', %s}, {'source': 'B', 'target': 'C'}]}"
                        .formatted(file, out, back);

        assertThat(links(NetworkFile.read(Source.of("net", json.replace('\'', '"')))))
                .isEqualTo(links);
    }

    @Test
    void aLinkAnswersToTheIdsOfBothItsFibres() {
        Network network = NetworkFile.read(
                        Source.of("net", FORMATS.get("SNDlib").apply(List.of("AB1", "BA1"))))
                .outline();

        assertThat(network.resolveNodeOrLink("BA1")).isEqualTo("AB1");
    }

    @Test
    void parallelFibresPairByTheirLengths() {
        Network network = NetworkFile.read(Source.of("net", "A B 10\nA B 70\nB A 70\nB A 10"))
                .network();

        assertThat(IntStream.range(0, 4).mapToObj(network::lengthKm)).containsExactly(10.0, 10.0, 70.0, 70.0);
    }

    @Test
    void whatTheFirstReleaseStoredKeepsItsLinks() {
        FORMATS.forEach((format, writer) -> assertThat(links(NetworkFile.read(
                        Source.of(format, writer.apply(List.of("AB1", "BA1", "BC1", "CB1", "CD1"))),
                        ReadOptions.FIRST_RELEASE)))
                .as(format)
                .isEqualTo("A=B B=A B=C C=B C=D"));
    }
}
