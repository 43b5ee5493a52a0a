package org.flexgrid.pce.format.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Samples;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherToolsTest {
    @ParameterizedTest
    @CsvSource({
        "sndlib.txt,BOTH",
        "sndlib.xml,BOTH",
        "node-link.json,BOTH",
        "net2plan.n2p,ONE_WAY",
        "net2plan-old.n2p,ONE_WAY",
        "zoo.gml,",
        "zoo.graphml,",
        "edges.txt,",
        "gnpy.json,"
    })
    void eachFormatIsToldByItsContentInAnyUnicodeEncoding(String name, Direction carried) {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32")) {
            NetworkFile file = NetworkFile.read(Samples.source(
                    "unnamed", Samples.text(name).replace("\n", "\r\n").getBytes(Charset.forName(encoding))));
            Network network = file.network();
            assertThat(network.nodes()).extracting(Node::name).containsExactly("Köln", "Bonn", "Trier");
            assertThat(IntStream.range(0, network.fibreCount())
                            .mapToObj(fibre -> network.from(fibre) + ">" + network.to(fibre) + " "
                                    + Math.round(network.lengthKm(fibre))))
                    .containsExactly("0>1 111", "1>0 111", "1>2 111", "2>1 111");
            assertThat(DemandFile.read(file, OptionalDouble.empty(), network, note -> {}))
                    .map(demand -> List.<Object>of(
                            demand.source(), demand.target(), demand.gbps().orElseThrow(), demand.direction()))
                    .isEqualTo(carried == null ? List.of() : List.of(List.of("Köln", "Trier", 40.0, carried)));
        }
    }

    @Test
    void gnpyGivesItsSpansAndTheirLosses() {
        assertThat(NetworkFormat.write(
                                NetworkFile.read(Samples.source("gnpy.json")).network())
                        .findValue("spans")
                        .toString())
                .isEqualTo("[{\"km\":60.0,\"lossDb\":15.5},{\"km\":51.2,\"lossDb\":10.24}]");
    }

    @Test
    void repeatedLabelsStayDistinct() {
        NetworkFile file =
                NetworkFile.read(Source.of("net", Samples.text("zoo.gml").replace("Trier", "Bonn")));
        assertThat(file.network().nodes()).extracting(Node::name).containsExactly("Köln", "Bonn", "Bonn#2");
        assertThat(file.notes()).anyMatch(note -> note.contains("Bonn#2"));
    }

    @Test
    void aLinkWithNoLengthIsNamedAndCanBeGivenOne() {
        NetworkFile file =
                NetworkFile.read(Source.of("net", Samples.text("zoo.gml").replace("distance 111.2", "")));
        assertThatThrownBy(file::network)
                .hasMessageStartingWith("net:7:")
                .hasMessageContainingAll("Bonn-Trier", "--lengths", "--default-km");
        assertThat(file.measured(Map.of("Bonn-Trier", 5.0), OptionalDouble.empty())
                        .network()
                        .lengthKm(2))
                .isEqualTo(5);
        assertThat(file.measured(Map.of(), OptionalDouble.of(7)).network().totalKm())
                .isCloseTo(118.2, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sndlib.txt   | L2 ( Bonn          | L2 ( Bon       | net:10: no node has the id "Bon". Did you mean "Bonn"?
        zoo.gml      | 111.2 ]            | 111.2          | a [ is not closed
        edges.txt    | Bonn Trier 111.2   | #              | net:2: it announces 2 links, and lists 1.
        gnpy.json    | "to_node": "f2"    | "to_node": "f" | no element has the uid "f"
        gnpy.json    | "Edfa"             | "Amp"          | net:7: type is "Amp"; it must be one of Roadm
            zoo.graphml  | </graph>           | </graf>        | net:12: malformed XML
        """)
    void damageIsNamed(String name, String sound, String damaged, String message) {
        assertThatThrownBy(() ->
                        NetworkFile.read(Source.of("net", Samples.text(name).replace(sound, damaged))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anExternalEntityIsNotRead(@TempDir Path dir) throws IOException {
        Path secret = Files.writeString(dir.resolve("secret"), "Aachen");
        String xml = Samples.text("zoo.graphml")
                .replace("<graphml", "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><graphml")
                .replace("Bonn", "&e;");
        assertThatThrownBy(() -> NetworkFile.read(Source.of("net", xml)))
                .hasMessageContaining("net:2: a DOCTYPE is not read");
    }
}
