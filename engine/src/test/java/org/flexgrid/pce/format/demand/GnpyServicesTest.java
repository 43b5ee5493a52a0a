package org.flexgrid.pce.format.demand;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GNPy's requests, on a triangle A, B, C with the spur B to D. Each fibre has an amplifier, such as "amp AC". */
class GnpyServicesTest {
    private static final Network NETWORK = topology();

    private final List<String> notes = new ArrayList<>();

    private static Network topology() {
        List<String> elements = new ArrayList<>();
        List<String> connections = new ArrayList<>();
        Stream.of("A", "B", "C", "D")
                .forEach(node -> elements.add("{'uid': 'roadm %s', 'type': 'Roadm'}".formatted(node)));
        for (String ends : List.of("AB", "BA", "AC", "CA", "CB", "BC", "BD", "DB")) {
            elements.add(
                    "{'uid': 'fibre %1$s', 'type': 'Fiber', 'params': {'length': 50}}, {'uid': 'amp %1$s', 'type': 'Edfa'}"
                            .formatted(ends));
            List<String> chain =
                    List.of("roadm " + ends.charAt(0), "fibre " + ends, "amp " + ends, "roadm " + ends.charAt(1));
            IntStream.range(0, 3)
                    .forEach(i -> connections.add(
                            "{'from_node': '%s', 'to_node': '%s'}".formatted(chain.get(i), chain.get(i + 1))));
        }
        return NetworkFile.read(json("{'elements': %s, 'connections': %s}".formatted(elements, connections)))
                .network();
    }

    private static Source json(String text) {
        return Source.of("file", text.replace('\'', '"'));
    }

    private static String request(int id, String target, String more) {
        return "{'request-id': '%d', 'source': 'roadm A', 'destination': 'roadm %s', %s 'path-constraints': {'te-bandwidth': {'path_bandwidth': '1e11'}}}"
                .formatted(id, target, more);
    }

    /** A hop is its uid after "~" if it is loose, and after "!" if it is excluded. */
    private static String hops(String hops) {
        return Stream.of(hops.split(", "))
                .map(hop ->
                        "{'explicit-route-usage': 'route-%s-ero', 'num-unnum-hop': {'node-id': '%s', 'hop-type': '%s'}}"
                                .formatted(
                                        hop.contains("!") ? "exclude" : "include",
                                        hop.replaceAll("[~!]", ""),
                                        hop.contains("~") ? "LOOSE" : "STRICT"))
                .collect(joining(",", "'explicit-route-objects': {'route-object-include-exclude': [", "]},"));
    }

    /** The nodes of each demand's route. */
    private List<String> routes(String services) {
        List<Demand> demands = DemandFile.read(json(services), NETWORK, notes::add);
        return Planner.plan(
                        new Problem(NETWORK, Profiles.COHERENT, demands),
                        new Run(Solvers.settings("first-fit").build()))
                .lightpaths()
                .stream()
                .map(lightpath -> String.join("", lightpath.route()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        B | amp AC                           | ACB  | held to the shortest route
        B | roadm A, fibre AC, amp AC, amp CB | ACB  | held to the shortest route
        D | amp CB                           | ACBD | held to the shortest route
        B | !amp AB                          | ACB  |
        B | ~roadm C                         | ACB  |
        C | ~roadm D                         | AC   | The loose hop "roadm D" of the request 1 is dropped
        C | ~roadm D, roadm B                | ABC  | The loose hop "roadm D"
        C | ~roadm Gone, ~roadm B            | ABC  | The loose hop "roadm Gone"
        B | ~amp CA                          | AB   | The loose hop "amp CA"
        D | ~!roadm B                        | ABD  | The loose hop "roadm B"
        C | roadm D                          |      |
        C | amp DB                           |      | so it is blocked
        """)
    void onlyAStrictHopMayBlock(String target, String hops, String route, String note) {
        assertThat(routes("{'path-request': [" + request(1, target, hops(hops)) + "]}"))
                .isEqualTo(route == null ? List.of() : List.of(route));
        assertThat(notes).hasSize(note == null ? 1 : 2).last().asString().contains(note == null ? "modes" : note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        roadm C       | roadm Gone                      | no node is named "Gone"
        include-ero   | exclude-srlg                    | it must be route-include-ero or route-exclude-ero
        num-unnum-hop | regenerator                     | a hop of the kind regenerator cannot be honoured
        STRICT        | FIRM                            | LOOSE or STRICT
        '1e11'        | 1, 'effective-freq-slot': [{'N': 0}] | a fixed N
        """)
    void whatCannotBeHonouredIsRefusedByName(String sound, String other, String message) {
        assertThatThrownBy(() -> routes(
                        "{'path-request': [" + request(1, "B", hops("roadm C")).replace(sound, other) + "]}"))
                .hasMessageStartingWith("file:1: ")
                .hasMessageContaining(message);
    }

    @Test
    void theYangFormIsRead() {
        String request = request(1, "B", hops("roadm C"))
                .replace("'route-include", "'gnpy-path-computation:route-include")
                .replace("'1e11'", "'1e11', 'effective-freq-slot': [{'N': [null], 'M': [null]}]");

        assertThat(routes("{'gnpy-path-computation:services': {'path-request': [" + request + "]}}"))
                .containsExactly("ACB");
    }

    @Test
    void onlyARelaxableGroupGivesWay() {
        String services = "{'path-request': [" + request(1, "D", "") + "," + request(2, "D", "")
                + "], 'synchronization': [{'svec': {'relaxable': true, 'disjointness': 'link', 'request-id-number': ['1', '2']}}]}";

        assertThat(routes(services)).containsExactly("ABD", "ABD");
        assertThat(notes).anyMatch(note -> note.contains("relaxable groups are dropped"));
        assertThatThrownBy(() -> routes(services.replace("true", "false"))).hasMessageContaining("no disjoint routes");
    }
}
