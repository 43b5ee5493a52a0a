package org.flexgrid.pce.format.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Samples;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Demands as people and other tools save them. */
class SavedDemandsTest {
    private static List<String> read(Source source) {
        return DemandFile.read(source, Samples.LINE).stream()
                .map(demand -> demand.source() + (demand.direction() == Direction.BOTH ? "=" : ">") + demand.target()
                        + " " + Words.number(demand.gbps().orElseThrow()).replace(",", ""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "x-MacRoman", "IBM850"})
    void aListWithATitleSynonymsAndDecimalCommas(String encoding) {
        assertThat(read(Samples.source("list", Samples.text("list.csv").getBytes(Charset.forName(encoding)))))
                .containsExactly("Köln=Trier 37.5", "Bonn=Trier 1200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        gbps        | 400G       | 400
        gbps        | 1.2 Tb/s   | 1200
        gbps        | 100GbE     | 100
        gbps        | 2500 Mbps  | 2.5
        gbps        | 1 200,5    | 1200.5
        Rate (Mb/s) | 40000      | 40
        Tbps        | 0,4        | 400
        Tbps        | 100G       | 100
        """)
    void ratesAndTheirUnits(String heading, String cell, String gbps) {
        assertThat(read(Source.of("list", "src\tdst\t" + heading + "\nKöln\tBonn\t" + cell)))
                .containsExactly("Köln=Bonn " + gbps);
    }

    @Test
    void oneTriangleOfAMatrixIsTwoWayAndBothAreOneWay() {
        assertThat(read(Samples.source("matrix.csv"))).containsExactly("Köln=Bonn 100", "Köln=Trier 400");
        assertThat(read(Source.of("matrix", Samples.text("matrix.csv").replace("Bonn,,", "Bonn,10,"))))
                .containsExactly("Köln>Bonn 100", "Köln>Trier 400", "Bonn>Köln 10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c r='D4'><v>37.500000000000007</v></c>",
                "<c><f>75/2</f><v>37.5</v></c>",
                "<c r='D4' t='inlineStr'><is><t> 37,5 G</t></is></c>"
            })
    void aWorkbook(String rate) {
        assertThat(read(Samples.source("book", Samples.workbook(Samples.rows(rate)))))
                .containsExactly("Köln=Trier 37.5");
    }

    @Test
    void aFormulaWithNoSavedValueIsRefused() {
        assertThatThrownBy(
                        () -> read(Samples.source("book", Samples.workbook(Samples.rows("<c r='D4'><f>75/2</f></c>")))))
                .hasMessageContaining("book:4: the formula in \"D4\" has no saved value");
    }

    @Test
    void gnpyRequestsKeepTheirRateDirectionAndStops() {
        assertThat(read(Samples.source("gnpy-services.json"))).containsExactly("Köln=Trier 400");
        assertThat(DemandFile.read(Samples.source("gnpy-services.json"), Samples.LINE)
                        .get(0)
                        .constraints()
                        .include())
                .containsExactly("Bonn");
    }

    @Test
    void synchronizedGnpyRequestsGetDisjointRoutesOrARefusal() {
        String request =
                "{'request-id': '%d', 'source': 'Köln', 'destination': 'Bonn', 'path-constraints': {'te-bandwidth': {'path_bandwidth': 1e11}}}";
        Source services = Source.of(
                "services",
                ("{'path-request': [" + request.formatted(1) + "," + request.formatted(2)
                                + "], 'synchronization': [{'svec': {'request-id-number': ['1', '2']}}]}")
                        .replace('\'', '"'));
        Network ring = Network.builder()
                .link("Köln", "Bonn", 1)
                .link("Bonn", "Trier", 1)
                .link("Trier", "Köln", 1)
                .build();
        assertThat(Planner.plan(
                                new Problem(ring, Profiles.COHERENT, DemandFile.read(services, ring)),
                                new Run(Solvers.settings().build()))
                        .lightpaths())
                .map(Lightpath::route)
                .containsExactly(List.of("Köln", "Bonn"), List.of("Köln", "Trier", "Bonn"));
        assertThatThrownBy(() -> read(services)).hasMessageContaining("no disjoint routes were found");
    }

    @Test
    void aMatrixNamesTheNodeThatIsMisspelt() {
        assertThatThrownBy(() ->
                        read(Source.of("matrix", Samples.text("matrix.csv").replace("\nKöln", "\nKoln"))))
                .hasMessageContaining("matrix:2: no node is named \"Koln\"");
    }

    @Test
    void aPointAmongDecimalCommasIsAmbiguousInAWorkbookToo() {
        String rows = Samples.rows("<c t='str'><v>1.200</v></c>")
                + "<row><c r='B5' t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='str'><v>37,5</v></c></row>";
        assertThatThrownBy(() -> read(Samples.source("book", Samples.workbook(rows))))
                .hasMessageContaining("book:4: gbps is \"1.200\", which is ambiguous");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,rate¶,,Mb/s¶Köln,Bonn,2500                        | Köln=Bonn 2.5
        from,to,rate,maxKm¶-,-,[Tb/s],km¶Köln,Bonn,1,500          | Köln=Bonn 1000
        from,to,rate¶Köln,Bonn,100¶Total,,100                     | Köln=Bonn 100
        id,from,to,rate¶a,Köln,Bonn,100¶Summe:,,,100              | Köln=Bonn 100
        from,to,rate¶Köln,Bonn,100¶Köln Total,,100¶Grand Total,,100 | Köln=Bonn 100
        id,from,to,rate¶Total,Köln,Bonn,100                       | Köln=Bonn 100
        ,Bonn,Total¶Köln,100,100¶Total,100,100                    | Köln=Bonn 100
        ,Bonn,Trier¶,Mb/s,Mb/s¶Köln,100,                          | Köln=Bonn 0.1
        """)
    void totalsAndUnitsAreUnderstood(String table, String demand) {
        assertThat(read(Source.of("table", table.replace("¶", "\n")))).containsExactly(demand);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,rate¶Köln,Bonn,100¶,,100 | table:3: this row has no source and no target. If it holds totals
        from,to,Gb/s¶,,Mb/s¶Köln,Bonn,1  | table:1: the header and the row of units below it
        """)
    void aRowThatMayBeEitherIsNamed(String table, String message) {
        assertThatThrownBy(() -> read(Source.of("table", table.replace("¶", "\n"))))
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({
        "net2plan.n2p,Köln>Trier 40",
        "net2plan-old.n2p,Köln>Trier 40",
        "sndlib.txt,Köln=Trier 40",
        "sndlib.xml,Köln=Trier 40",
        "node-link.json,Köln=Trier 40"
    })
    void aNetworkFileServesAsATrafficMatrix(String name, String demand) {
        assertThat(read(Samples.source(name))).containsExactly(demand);
    }

    @Test
    void aMatrixWhoseNodesAreOnlyNumberedGoesByTheirOrder() {
        String matrix = Samples.text("net2plan.n2p").replace("Köln", "Node 0").replace("Bonn", "Node 1");

        assertThat(read(Source.of("matrix", matrix.replace("Trier", "Node 2")))).containsExactly("Köln>Trier 40");
        assertThatThrownBy(() -> read(Source.of("matrix", matrix))).hasMessageContaining("no node is named \"Node 0\"");
    }
}
