package org.flexgrid.pce.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionWarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        1+1;  '';    '';    take the parallel links A-B and B-A, which may lie in one duct
        1+1;  north; '';    take the parallel links A-B and B-A, which may lie in one duct
        1+1;  north; north; share the risk group "north"
        1+1;  north; south;
        none; '';    '';
        """)
    void routesThatOneDigMayCutAreNamed(String protection, String group, String otherGroup, String warning) {
        Network network = Network.builder()
                .link("A", "B", 10)
                .having(inGroup(group))
                .link("B", "A", 10)
                .having(inGroup(otherGroup))
                .build();
        List<Demand> demands =
                DemandFile.read(Source.of("d.csv", "source,target,gbps,protection\nA,B,100," + protection), network);

        List<String> warnings = ProtectionWarnings.of(
                network,
                Planner.plan(
                        new Problem(network, Profiles.COHERENT, demands),
                        new Run(Solvers.settings("msf").build())));

        assertThat(warnings)
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.startsWith("The routes of d1 " + warning));
    }

    private static LinkTraits inGroup(String name) {
        return LinkTraits.NONE.inRiskGroups(name.isEmpty() ? List.of() : List.of(name));
    }
}
