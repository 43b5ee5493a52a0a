package org.flexgrid.pce.format.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFileTest {
    private static NetworkFile read(String nodes, String rest) {
        return NetworkFile.read(
                Source.of("net.json", ("{'nodes': [" + nodes + "],\n" + rest + "}").replace('\'', '"')));
    }

    @Test
    void directedFibresArePairedAndKeepTheirLengths() {
        Network network = read(
                        "{'id': 0, 'name': 'A'}, {'id': 1, 'name': 'B'}",
                        "'directed': true, 'edges': [{'source': 0, 'target': 1, 'dist': 490}, {'source': 1, 'target': 0, 'dist': 510}, {'source': 0, 'target': 1, 'dist': 7}]")
                .network();
        assertThat(IntStream.range(0, 4).mapToObj(network::lengthKm))
                .containsExactly(490.0, 510.0, 7.0, Double.POSITIVE_INFINITY);
        assertThat(List.of(network.linkId(0), network.linkId(1))).containsExactly("A-B", "A-B#2");
    }

    @Test
    void aMissingLengthComesFromPositionsWithANote() {
        NetworkFile file = read(
                "{'id': 'A', 'pos': [10, 60]}, {'id': 'B', 'latitude': 61, 'longitude': 10}",
                "'links': [{'source': 'A', 'target': 'B'}]");
        assertThat(file.network().totalKm()).isCloseTo(111.2, within(0.1));
        assertThat(file.notes()).singleElement().asString().contains("great circle");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'target': 'B'                                     | has no "distance"
            'target': 'B', 'weight': 5                   | If "weight" is the length in km, rename it, or name it with --length-key.
            'target': 'B', 'distance': -1                     | a length in km
            'target': 'X', 'distance': 1                      | no node has the id "X"
            'target': 'B', 'distance': 1, 'length_units': 'li' | km, m, miles or feet
            'target': 'B', 'distance': 1, 'reserved': [3, 2] | each [firstSlot, slots]
            'target': 'B', 'distance': 9, 'spans': [3, 2] | the sum of the spans, 5
            """)
    void aBadLinkNamesItsLineAndCause(String link, String message) {
        assertThatThrownBy(() -> read("{'id': 'A'}, {'id': 'B'}", "'links': [{'source': 'A', " + link + "}]")
                        .network())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("net.json:2: ")
                .hasMessageContaining(message);
    }
}
