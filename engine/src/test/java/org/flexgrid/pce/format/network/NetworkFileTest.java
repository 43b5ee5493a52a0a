package org.flexgrid.pce.format.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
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

    @Test
    void aNodesWidthsAndGroupsAreReadAndWritten() {
        NetworkFile file = read(
                "{'id': 'A', 'minWidthGHz': 31.25, 'maxWidthGHz': 100, 'widthStepGHz': 6.25, 'addDropGroups': [8, 4]}, {'id': 'B'}",
                "'links': [{'source': 'A', 'target': 'B', 'distance': 1}]");
        Node node = NetworkFile.read(Source.of("copy", NetworkFormat.write(file).toString()), ReadOptions.FIRST_RELEASE)
                .network()
                .nodes()
                .get(0);

        assertThat(file.notes()).isEmpty();
        assertThat(node.widths()).hasToString("31.25 to 100 GHz in steps of 6.25");
        assertThat(node.addDropGroups()).containsExactly(8, 4);
        assertThat(node.addDropPorts()).hasValue(12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'minWidthGHz': 100, 'maxWidthGHz': 50      | has a width of 100 to 50 GHz
    'minWidthGHz': 40, 'maxWidthGHz': 45       | has a width of 40 to 45 GHz
    'widthStepGHz': 0                          | widthStepGHz is "0"; it must be from 0.001
    'maxWidthGHz': 37.5, 'fixedGridGHz': [50]  | no width in fixedGridGHz is at most 37.5 GHz
    'addDropGroups': [8, 8], 'addDropPorts': 8 | addDropGroups has 16 ports in all, and addDropPorts is 8
    'addDropGroups': [8, -1]                   | a whole number from 0
    """)
    void aBadNodeNamesItsLineAndCause(String keys, String message) {
        assertThatThrownBy(() -> read("{'id': 'B'},\n{'id': 'A', " + keys + "}", "'links': []"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("net.json:2: ")
                .hasMessageContaining(message);
    }
}
