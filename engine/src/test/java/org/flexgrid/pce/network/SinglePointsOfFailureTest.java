package org.flexgrid.pce.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.solver.ProtectionTest;
import org.flexgrid.pce.solver.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SinglePointsOfFailureTest {
    @ParameterizedTest
    @CsvSource({
        "AB BC CA, 1, '', ''",
        "AB BC, 1, A-B B-C, B",
        "AB AB BC CD DB, 1, '', B",
        "AB BC CA CD DE EF FD, 1, C-D, C D",
        "AB BC CA XY, 2, X-Y, ''"
    })
    void bridgesAndCutNodesAreNamed(String links, int parts, String bridges, String cutNodes) {
        SinglePointsOfFailure points = SinglePointsOfFailure.of(ProtectionTest.network(links));

        assertThat(points.parts()).isEqualTo(parts);
        assertThat(String.join(" ", points.links())).isEqualTo(bridges);
        assertThat(String.join(" ", points.nodes())).isEqualTo(cutNodes);
    }

    @Test
    void aRiskGroupCountsOnlyWhereItsLinksTogetherPartTheNetwork() {
        Network network = Network.builder()
                .link("A", "B", 1)
                .having(LinkTraits.NONE.inRiskGroups(List.of("duct", "bridge")))
                .link("A", "C", 1)
                .having(LinkTraits.NONE.inRiskGroups(List.of("duct")))
                .link("B", "C", 1)
                .having(LinkTraits.NONE.inRiskGroups(List.of("bridge")))
                .link("B", "C", 1)
                .build();

        assertThat(SinglePointsOfFailure.of(network).sentences())
                .containsExactly("This risk group is a single point of failure: duct.");
    }

    @Test
    void theLongestRingHasNone() {
        Network.Builder ring = Network.builder();
        IntStream.range(0, Limits.NODES).forEach(node -> ring.link("n" + node, "n" + (node + 1) % Limits.NODES, 1));

        assertThat(SinglePointsOfFailure.of(ring.build()).sentences())
                .containsExactly("No link, node or risk group is a single point of failure.");
    }

    @Test
    void aLinkIsNamedJustWhereItsCutLeavesMoreParts() {
        for (int seed = 0; seed < 100; seed++) {
            Network network = RandomProblems.of(seed, 8, 0).network();
            int parts = SinglePointsOfFailure.of(network).parts();

            assertThat(SinglePointsOfFailure.of(network).links())
                    .as("seed %d", seed)
                    .isEqualTo(IntStream.range(0, network.linkCount())
                            .filter(link -> SinglePointsOfFailure.of(network.without(Set.of(link)))
                                            .parts()
                                    > parts)
                            .mapToObj(network::linkId)
                            .toList());
        }
    }
}
