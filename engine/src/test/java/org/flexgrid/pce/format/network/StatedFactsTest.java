package org.flexgrid.pce.format.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.Samples;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.network.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tables of docs/formats.md: each thing that a file states is honoured, reported or refused. A row edits a sample,
 * and gives text that the result has only after the edit. Double quotes are written as single ones.
 */
class StatedFactsTest {
    private static final String YED = """
        <graphml xmlns:y='y'><key id='g' yfiles.type='nodegraphics'/><key id='km' for='edge' attr.name='km'/>
        <graph edgedefault='directed'>
          <node id='n0'><data key='g'><y:ShapeNode><y:NodeLabel>Köln</y:NodeLabel></y:ShapeNode></data></node>
          <node id='n1'/>
          <edge source='n0' target='n1'><data key='g'/></edge>
        </graph></graphml>""";

    private static void assertRead(String sample, String plain, String edited, String outcome) {
        String text = (sample.contains("\n") ? sample : Samples.text(sample)).replace('"', '\'');
        assertThat(text).contains(plain.replace("¶", "\n"));
        assertThat(read(text)).doesNotContain(outcome);

        assertThat(read(text.replace(plain.replace("¶", "\n"), edited.replace("¶", "\n"))))
                .contains(outcome);
    }

    /** The network as node-link JSON, its demands and the notes; or the error. An acute accent is a real single quote. */
    private static String read(String text) {
        try {
            NetworkFile file =
                    NetworkFile.read(Source.of("net", text.replace('\'', '"').replace('´', '\'')));
            List<String> parts = new ArrayList<>(file.notes());
            parts.add(NetworkFormat.write(file).toString());
            parts.add(Json.array(
                            DemandFile.read(file, OptionalDouble.empty(), file.outline(), parts::add),
                            DemandFormat::write)
                    .toString());
            return String.join("\n", parts).replace('"', '\'');
        } catch (InputException e) {
            return "refused: " + e.getMessage().replace('"', '\'');
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        'dist': 111.2 ¦ 'distance_miles': 100 ¦ 'distance':160.9344
        'dist': 111.2 ¦ 'lengthM': 45000 ¦ 'distance':45.0
        'dist': 111.2 ¦ 'length': 45000, 'length_units': 'm' ¦ 'distance':45.0
        'dist': 111.2 ¦ 'dist': '50 mi' ¦ 'distance':80.4672
        'graph': { ¦ 'graph': {'units': 'miles', ¦ 'distance':178.959
        'dist': 111.2 ¦ 'fiber_length': 7 ¦ The 'fiber_length' of its links is taken to be in km.
        'dist': 111.2 ¦ 'dist': NaN ¦ 'target':'Bonn'}
        'dist': 111.2 ¦ 'spans': [40, 50] ¦ 'distance':90.0
        'dist': 111.2 ¦ 'dist': 111.2, 'dist': 111.2, 'x': 1 ¦ of its links, 'x'
        'dist': 111.2 ¦ 'dist': 111.2, 'dist': 5 ¦ refused: net:3: 'dist' is given twice.
        'dist': 111.2 ¦ 'dist': 1, 'SRLG': 7 ¦ 'srlgs':['7']
        'dist': 111.2 ¦ 'dist': 1, 'risk_groups': 'a, b' ¦ 'srlgs':['a','b']
        'dist': 111.2 ¦ 'dist': 1, 'srlgs': ['a, b'] ¦ 'srlgs':['a, b']
        'dist': 111.2 ¦ 'dist': 1, 'slots': 320 ¦ 'reserved':[[320,3776]]
        'dist': 111.2 ¦ 'dist': 1, 'slots': {'C': 320} ¦ of its links, 'slots'
        'target': 2, ¦ 'target': 2, 'status': 'down', ¦ cannot be used there: Bonn-Trier.
        'target': 2, ¦ 'target': 2, 'status': 'planned', ¦ of its links, 'status'
        'name': 'Trier' ¦ 'name': 'Trier', 'enabled': false ¦ down are left out: Trier.
        'name': 'Trier' ¦ 'name': 'Trier', 'label': 'Trèves' ¦ 'aliases':['Trèves']
        'name': 'Trier' ¦ 'name': 'Trier', 'lat': 49 ¦ only one of its two coordinates
        'name': 'Trier' ¦ 'name': 'Trier', 'pos': [700, 20] ¦ not degrees
        'name' ¦ 'pos': [0, 0], 'name' ¦ taken to be an unknown position
        'name': 'Trier'} ¦ 'name': 'Trier', 'x': 1}, {'id': 2, 'name': 'Trier', 'x': 1} ¦ of its nodes, 'x'
        'name': 'Trier'} ¦ 'name': 'Trier'}, {'id': 2} ¦ refused: net:2: two nodes have the id '2'.
        'edges': [ ¦ 'multigraph': false, 'edges': [{'source': 0, 'target': 1, 'dist': 111.2}, ¦ only repeats an earlier one
        'nodes': [ ¦ 'nodes': [{'id': [0, 1]}, ¦ 'id':'(0, 1)'
        'target': 2, ¦ 'target': 2.0, 'x': 1, ¦ of its links, 'x'
        'id': 0, 'name': 'Köln'}, {'id': 1, 'name': 'Bonn'}, {'id': 2, ¦ 'id': 'Köln'}, {'id': 'Bonn'}, { ¦ they count the nodes from 0
        {'2': 40} ¦ {'Bonn': 40} ¦ 'source':'Köln','target':'Bonn','gbps':40
        'edges' ¦ 'adjacency' ¦ adjacency list or a tree, which is not read
        'edges': [ ¦ 'elements': {}, 'edges': [ ¦ Cytoscape
        """)
    void nodeLink(String plain, String edited, String outcome) {
        assertRead("node-link.json", plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        'Trier' ¦ 'Trier' Latitude NAN Longitude NAN Internal 1 ¦ of its nodes, 'Internal'
        111.2 ¦ 111.2 srlgs '_networkx_list_start' srlgs 'a' ¦ 'srlgs':['a']
        111.2 ¦ 160 spans 80 spans 80 ¦ 'spans':[{'km':80.0},{'km':80.0}]
        111.2 ¦ 60 spans [ km 60 lossDb 15 ] ¦ 'spans':[{'km':60.0,'lossDb':15.0}]
        111.2 ¦ 111.2 reserved '[(0, 4)]' ¦ 'reserved':[[0,4]]
        111.2 ¦ 111.2 LinkStatus 'Planned' ¦ 'LinkStatus'
        'Trier' ¦ '´Trèves´' ¦ 'id':'Trèves'
        'Trier' ¦ 'Trier' pos 6 pos 49 ¦ 'latitude':49.0,'longitude':6.0
        graph [ ¦ graph [ node [ id 9 label 'south' isGroup 1 ] ¦ A group of nodes is no node
        graph [ ¦ graph [ directed 1 ¦ no way back for 2 fibres
        graph [ ¦ digraph G { ¦ Graphviz
        """)
    void gml(String plain, String edited, String outcome) {
        assertRead("zoo.gml", plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        <default>7</default> ¦ <default xml:space='preserve'>8</default> ¦ 'longitude':8.0
        >49< ¦ >nan< ¦ {'id':'Trier','regenerators'
        target='2' ¦ target='2' directed='true' ¦ can use: Bonn>Trier.
        target='2' ¦ target='2' sourceport='west' ¦ of its links, 'sourceport'
        </graph> ¦ <hyperedge><endpoint node='0'/></hyperedge></graph> ¦ of the graph, 'hyperedge'
        </graph> ¦ </graph><graph id='more'/> ¦ Of its 2 graphs
        </graph> ¦ <node id='g'><graph><node id='M'/><edge source='M' target='2'/></graph></node></graph> ¦ 'id':'M-Trier'
        </graph> ¦ <node id='g'><graph><node id='M'/></graph></node><edge source='g' target='2'/></graph> ¦ A link ends on the group 'g'
        <graph edge ¦ <key id='s' for='edge' attr.name='srlgs'><default>[´a´, ´b´]</default></key><graph edge ¦ 'srlgs':['a','b']
        Trier</data> ¦ Trier</data><data key='d0'>Trèves</data> ¦ of its data, 'label'
        graphml ¦ gexf ¦ this is GEXF
        """)
    void graphMl(String plain, String edited, String outcome) {
        assertRead("zoo.graphml", plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        <node id='n1'/> ¦ <node id='n1'><data key='g'><y:SVGNode><y:NodeLabel>Bonn<y:LabelModel a='1'/></y:NodeLabel></y:SVGNode></data></node> ¦ 'id':'Köln-Bonn'
        <node id='n1'/> ¦ <node id='n1'><data key='g'><y:List><y:Label Text='Bonn'/></y:List></data></node> ¦ 'id':'Köln-Bonn'
        >Köln< ¦ >Köln¶Deutz< ¦ 'id':'Köln Deutz'
        <data key='g'/> ¦ <data key='g'><y:PolyLineEdge><y:EdgeLabel>80 km</y:EdgeLabel></y:PolyLineEdge></data> ¦ 'source':'Köln','target':'n1','distance':80.0
        <data key='g'/> ¦ <data key='g'><y:PolyLineEdge><y:EdgeLabel>100M</y:EdgeLabel></y:PolyLineEdge></data> ¦ of its links, 'EdgeLabel'
        <key id='g' yfiles.type='nodegraphics'/> ¦ <key id='g'/> ¦ no way back for 1 fibre
        """)
    void yed(String plain, String edited, String outcome) {
        assertRead(YED, plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        Köln Bonn ¦ from to distance_miles¶Köln Bonn ¦ 'distance':178.959
        Köln Bonn ¦ from to length (m)¶Köln Bonn ¦ 'distance':0.1112
        Köln Bonn ¦ # source target miles¶Köln Bonn ¦ 'distance':178.959
        Köln Bonn ¦ # All in miles.¶Köln Bonn ¦ A comment speaks of miles
        Köln Bonn ¦ from to length (li)¶Köln Bonn ¦ refused: net:3: the unit 'li' is not known.
        Trier 111.2 ¦ Trier {´distance´: np.float64(5.5), ´srlgs´: (´a´,), ´owner´: None} ¦ 'distance':5.5,'srlgs':['a']
        Trier 111.2 ¦ Trier ¦ refused: net:4: a line of an edge list has
        Köln Bonn 111.2 ¦ source target srlg km¶Köln Bonn a 7 ¦ 'distance':7.0,'srlgs':['a']
        Köln Bonn 111.2 ¦ Our links¶source target km x¶Köln Bonn 7 y ¦ of its links, 'x'
        Köln Bonn ¦ from to length_nm¶Köln Bonn ¦ The 'length_nm' of its links is taken
        Köln Bonn 111.2 ¦ u v 7 ¦ 'id':'u-v'
        111.2¶Bonn Trier 111.2 ¦ 1.200¶Bonn Trier 4,5 ¦ refused: net:3: distance is '1.200'
        Köln Bonn 111.2 ¦ source,target,km,x¶,,km, ¦ refused: net:4: this row lacks a source
        3 ¦ 4 ¦ It announces 4 nodes, and its links name 3.
        """)
    void edgeList(String plain, String edited, String outcome) {
        assertRead("edges.txt", plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        UNLIMITED ¦ 2 ¦ The hop limits of its demands
        ) 1 40.00 ¦ ) 10 40.00 ¦ of its demands, 'routingUnit'
        Bonn ) 0.00 ¦ Bonn ) 9.00 ¦ 'preInstalledModule'
        NODES ( ¦ META (¶unit = MBITPERSEC¶)¶NODES ( ¦ 'gbps':0.04
        NODES ( ¦ META (¶unit = ERLANG¶)¶NODES ( ¦ 'ERLANG', is not known
        type: network ¦ type: model ¦ this is an SNDlib model
        """)
    void sndlibText(String plain, String edited, String outcome) {
        assertRead("sndlib.txt", plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        </demandValue> ¦ </demandValue><maxPathLength>2</maxPathLength> ¦ The hop limits of its demands
        </demandValue> ¦ </demandValue><admissiblePaths><admissiblePath id='p'/></admissiblePaths> ¦ The admissible paths
        </link> ¦ <routingCost>5</routingCost></link> ¦ of its links, 'routingCost'
        <demands> ¦ <meta><unit>BITSPERSEC</unit></meta><demands> ¦ 'gbps':1.0E-6
        geographical ¦ pixel ¦ Its coordinates are pixels
        """)
    void sndlibXml(String plain, String edited, String outcome) {
        assertRead("sndlib.xml", plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        </layer> ¦ </layer><srg id='5' nodes='' links='0'/> ¦ 'target':'Bonn','distance':111.2,'srlgs':['srg 5']}
        </layer> ¦ </layer><srg id='5'><link linkId='3'/></srg> ¦ 'target':'Trier','distance':111.2,'srlgs':['srg 5']}
        </layer> ¦ </layer><srg id='5' nodes='12' links='0' name='bridge'/> ¦ 'target':'Trier','distance':111.2,'srlgs':['srg 5 bridge']}
        </layer> ¦ </layer><srg id='5' nodes='12' links=''/> ¦ set disjoint to node
        </layer> ¦ </layer><layer name='WDM'/> ¦ only 'WDM' is read
        </layer> ¦ <multicastDemand id='7'/></layer> ¦ of its layer, 'multicastDemand'
        name='Bonn' ¦ name='Bonn' isUp='false' ¦ It has no links.
        originNodeId='12' ¦ originNodeId='12' isUp='false' ¦ cannot be used there: Bonn-Trier.
        originNodeId='12' ¦ originNodeId='12' capacity='40' ¦ of its links, 'capacity'
        <layer ¦ <layer demandTrafficUnitsName='Tbps' ¦ 'gbps':40000
        offeredTraffic ¦ intendedRecoveryType='PROTECTION_REVERT' offeredTraffic ¦ 'protection':'1+1'
        offeredTraffic ¦ maximumAcceptableE2EWorstCaseLatencyInMs='1' offeredTraffic ¦ 'maxKm':204.
        """)
    void net2Plan(String plain, String edited, String outcome) {
        assertRead("net2plan.n2p", plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        </demandSet> ¦ </demandSet><srgInfo><srg mttf='9'><linkEntry id='2'/></srg></srgInfo> ¦ 'target':'Trier','distance':111.2,'srlgs':['srg 0']}
        </demandSet> ¦ </demandSet><routingInfo><route demandId='0'/></routingInfo> ¦ of the file, 'routingInfo'
        """)
    void net2PlanVersion1(String plain, String edited, String outcome) {
        assertRead("net2plan-old.n2p", plain, edited, outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        'con_in': 0.5 ¦ 'lumped_losses': [{'position': 9, 'loss': 2}] ¦ {'km':60.0,'lossDb':17.0}
        'f3', 'type': 'Fiber', 'params': {'length': 111.2 ¦ 'f3', 'type': 'Fiber', 'params': {'length': 200, 'att_in': 3, 'con_out': 1, 'lumped_losses': [{'position': 150, 'loss': 5}] ¦ [{'km':100.0,'lossDb':24.0},{'km':100.0,'lossDb':26.0}]
        'loss_coef': 0.25 ¦ 'loss_coef_per_frequency': [{'loss_coef_value': 0.2}, {'loss_coef_value': 0.3}] ¦ {'km':60.0,'lossDb':18.5}
        'length': 111.2 ¦ 'length': 12000 ¦ 'distance':12000.0
        'Edfa' ¦ 'Fused' ¦ 'spans':[{'km':111.2,'lossDb':26.74}]
        'f2', 'type': 'Fiber' ¦ 'f2', 'type': 'Fused' ¦ {'km':0.0,'lossDb':1.0}
        'Edfa' ¦ 'Edfa', 'operational': {'out_voa': 3} ¦ equipment library: 'out_voa'
        'Edfa' ¦ 'Edfa', 'operational': {'colour': 3} ¦ of type Edfa, 'colour'
        'Edfa' ¦ 'Edfa', 'params': {'nf0': 3} ¦ 'unmodelled':['params/nf0']
        'Edfa' ¦ 'Edfa', 'operational': {'gain_target': 'high'} ¦ gain_target is 'high'; it must be a plain number
        'con_in': 0.5 ¦ 'dispersion': 1e-5 ¦ equipment library: 'dispersion'
        'elements': [ ¦ 'elements': [{'uid': 'spare', 'type': 'Edfa'}, ¦ is left out: 'spare'.
        'connections': [ ¦ 'x': 1, 'connections': [{'from_node': 'f1', 'to_node': 'amplifier'}, ¦ of the file, 'x'
        'connections': [ ¦ 'connections': [{'from_node': 'f1', 'to_node': 'f2'}, ¦ refused: net:6: 'f1' must be connected
        """)
    void gnpy(String plain, String edited, String outcome) {
        assertRead("gnpy.json", plain, edited, outcome);
    }

    @Test
    void gnpysYangFormSaysWhatItsPlainFormDoes() {
        String plain = Samples.text("gnpy.json");
        String yang = plain.replaceAll("\"(type|length_units)\": \"", "$0gnpy-network-topology:")
                .replaceAll("(?<=: )[\\d.]+", "\"$0\"")
                .replace("\"con_in\"", "\"con_out\": [null], \"con_in\"");

        assertThat(read("{\"gnpy-network-topology:topology\": " + yang + "}"))
                .isEqualTo(read(plain))
                .doesNotContain("refused");
    }

    @Test
    void aWorkbookIsRefusedWithTheWayToConvertIt() {
        assertThatThrownBy(() -> NetworkFile.read(Samples.source("net", Samples.workbook(""))))
                .hasMessageContaining("--save-network");
    }

    @Test
    void theFirstReleaseReadNoGroupsAndOnlySomeLabels() {
        String text = YED.replace(
                "<node id='n1'/>",
                "<node id='n1'><data key='g'><y:SVGNode><y:NodeLabel a='1'>Bonn</y:NodeLabel></y:SVGNode></data><graph><node id='n2'/></graph></node>");

        assertThat(NetworkFile.read(Source.of("net", text), ReadOptions.FIRST_RELEASE)
                        .outline()
                        .nodes())
                .map(Node::name)
                .containsExactly("n0", "n1");
    }
}
