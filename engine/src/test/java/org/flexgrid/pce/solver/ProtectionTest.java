package org.flexgrid.pce.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver must do for protected demands. */
@ParameterizedClass
@MethodSource("solvers")
public class ProtectionTest {
    private final String solver;

    protected ProtectionTest(String solver) {
        this.solver = solver;
    }

    static List<String> solvers() {
        return Solvers.names();
    }

    /** Links as "AB" or "AB:km". */
    public static Network network(String links) {
        Network.Builder builder = Network.builder();
        for (String link : links.split(" ")) {
            builder.link(
                    link.substring(0, 1),
                    link.substring(1, 2),
                    link.length() > 2 ? Double.parseDouble(link.substring(3)) : 10);
        }
        return builder.build();
    }

    private Plan plan(Problem problem, int k) {
        return Planner.plan(
                problem,
                new Run(Solvers.settings(solver).k(k).steps(2).threads(1).build()));
    }

    private Plan plan(Network network, String csv) {
        return plan(new Problem(network, Profiles.COHERENT, DemandFile.read(Source.of("d.csv", csv), network)), 1);
    }

    @Test
    void twoRingsThatShareANodeAreDisjointInLinksOnly() {
        Plan plan = plan(
                network("AB BX XA XC CD DX"),
                "id,source,target,gbps,protection,disjoint\nl,A,C,100,1+1,link\nn,A,C,100,1+1,node");

        assertThat(plan.lightpaths()).map(Lightpath::demand).containsExactly("l", "l");
        assertThat(plan.blocked().get(0).message()).contains("n is blocked (NO_DISJOINT_ROUTES)", "the node X");
    }

    @Test
    void anImpossibleDemandNamesItsNodeAndDoesNotStopTheBatch() {
        Plan plan = plan(network("AB BC"), "source,target,gbps,protection\nA,C,100,1+1\nA,B,100,");

        assertThat(plan.lightpaths()).map(Lightpath::demand).containsExactly("d2");
        assertThat(plan.blocked().get(0).message()).contains("NO_DISJOINT_ROUTES", "A has only 1 link");
    }

    @Test
    void theShortestRouteIsNoTrap() {
        assertThat(plan(network("SA:1 AB:1 BT:1 SB:9 AT:9"), "source,target,gbps,protection\nS,T,100,1+1")
                        .lightpaths())
                .map(path -> String.join("", path.route()))
                .containsExactlyInAnyOrder("SAT", "SBT");
    }

    @Test
    void routesInOneDuctAreNotDisjoint() {
        LinkTraits duct = LinkTraits.NONE.inRiskGroups(List.of("duct"));
        Network network = Network.builder()
                .link("A", "B", 1)
                .having(duct)
                .link("A", "B", 1)
                .having(duct)
                .link("A", "C", 9)
                .link("C", "B", 9)
                .build();

        assertThat(plan(network, "source,target,gbps,protection,disjoint\nA,B,100,1+1,srlg")
                        .lightpaths())
                .map(path -> path.route().size())
                .containsExactlyInAnyOrder(2, 3);
    }

    @Test
    void squeezingTakesAsManyRoutesAsItsParametersNeed() {
        Plan plan = plan(network("AB AC CB AD DB"), "source,target,gbps,protection,alpha,beta\nA,B,400,squeezed,0.5,0");

        assertThat(plan.lightpaths()).map(path -> path.gbps().orElseThrow()).containsExactly(200.0, 200.0, 200.0);
    }

    @ParameterizedTest
    @EnumSource
    void randomPlansSurviveEveryCut(Objective objective) {
        int protectedServices = 0;
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = RandomProblems.protecting(RandomProblems.of(seed, 6, 10), seed)
                    .withObjective(objective);
            Plan plan = plan(problem, 4);

            assertThat(PlanChecker.faults(problem, plan)).isEmpty();
            for (ServedDemand servedDemand : ServedDemand.all(problem.demands(), plan.lightpaths())) {
                protectedServices += servedDemand.demand().isProtected() ? 1 : 0;
                for (String link : servedDemand.lightpaths().get(0).links()) {
                    assertThat(servedDemand.survivingShare(path -> path.links().contains(link)))
                            .isGreaterThanOrEqualTo(
                                    1 - servedDemand.demand().protection().beta() - 1e-9);
                }
            }
        }
        assertThat(protectedServices).isPositive();
    }
}
