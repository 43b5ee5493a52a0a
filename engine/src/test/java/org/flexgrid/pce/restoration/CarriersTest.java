package org.flexgrid.pce.restoration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Materials;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Preference;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transceivers in the choice of a mode, in a plan's bill, and in restoration. */
class CarriersTest {
    private static Plan plan(Problem problem) {
        return Planner.plan(
                problem, new Run(Solvers.settings("first-fit").threads(1).build()));
    }

    private static Demand demand(String id, double gbps, int maxCarriers) {
        Demand demand = Demand.ofRate(id, "A", "B", gbps);
        return maxCarriers == 0 ? demand : demand.with(demand.constraints().withAtMost(maxCarriers));
    }

    @ParameterizedTest
    @CsvSource({
        "500, 400, 0, SPECTRUM, 200G-16QAM, 2",
        "500, 400, 0, COST, 400G-QPSK, 1",
        "500, 400, 1, SPECTRUM, 400G-QPSK, 1",
        "1200, 300, 0, SPECTRUM, 400G-QPSK, 1",
        "2000, 400, 0, COST, 100G-QPSK, 4",
        "100, 100, 0, COST, 100G-QPSK, 1"
    })
    void theModeFollowsThePreferenceAndTheLimit(
            double km, double gbps, int maxCarriers, Preference preference, String mode, int carriers) {
        Lightpath lightpath = plan(new Problem(
                        Network.builder().link("A", "B", km).build(),
                        Profiles.COHERENT.preferring(preference),
                        List.of(demand("d", gbps, maxCarriers))))
                .lightpaths()
                .get(0);

        assertThat(lightpath.mode()).contains(mode);
        assertThat(lightpath.carriers()).hasValue(carriers);
    }

    @Test
    void aLimitThatNoModeMeetsIsNamedAndChecked() {
        Network network = Network.builder().link("A", "B", 2000).build();
        Problem limited = new Problem(network, Profiles.COHERENT, List.of(demand("d", 400, 3)));
        List<Lightpath> free = plan(new Problem(network, Profiles.COHERENT, List.of(demand("d", 400, 0))))
                .lightpaths();

        assertThat(plan(limited).blocked().get(0).message())
                .contains("its maxCarriers is 3, and no mode that works on A > B carries 400 Gb/s on fewer than 4");
        assertThat(PlanChecker.faults(limited, free))
                .containsExactly("d: it has 4 carriers, and its maxCarriers is 3.");
    }

    @Test
    void theBillCountsBothEndsOfEachSegment() {
        Network network = Network.builder()
                .node(new Node("R", Optional.empty(), OptionalInt.empty()).withRegenerators(1))
                .link("A", "R", 400)
                .link("R", "B", 900)
                .build();
        Profile profile = new Profile(
                new Band(191.325, 64),
                0,
                0,
                List.of(new Mode("fast", 500, 400, 6).costing(5), new Mode("slow", 1000, 200, 4).costing(3)));

        Materials materials = plan(new Problem(network, profile, List.of(demand("d", 400, 0))))
                .materials();

        assertThat(materials.items().stream()
                        .map(item -> item.node() + " " + item.mode() + " " + item.transceivers() + " " + item.cost()))
                .containsExactly("A fast 1 2.5", "B slow 2 3.0", "R fast 1 2.5", "R slow 2 3.0");
        assertThat(materials.byName()).isEqualTo(Map.of("carriers", 3.0, "cost", 11.0));
    }

    /** By way of C, 400 Gb/s takes 8 slots and two carriers. One carrier of 12 slots would do too, if they are free. */
    @ParameterizedTest
    @CsvSource({"12, 0, false, false", "8, 0, true, false", "8, 1, false, true"})
    void restorationAddsCarriersOnlyWhereItMustAndMay(
            int freeSlots, int maxCarriers, boolean needsMore, boolean staysDown) {
        BitSet reserved = new BitSet();
        reserved.set(freeSlots, 384);
        Network network = Network.builder()
                .link("A", "B", 100)
                .link("A", "C", 250)
                .having(LinkTraits.NONE.reserving(reserved))
                .link("C", "B", 250)
                .build();
        Problem problem = new Problem(network, Profiles.COHERENT, List.of(demand("d", 400, maxCarriers)));

        Impact cut = CutAnalysis.of(
                problem, plan(problem), Failure.ofLink(problem.network().linkId(0)));

        assertThat(cut.withMoreCarriers()).hasSize(needsMore ? 1 : 0);
        assertThat(cut.down()).hasSize(staysDown ? 1 : 0);
    }
}
