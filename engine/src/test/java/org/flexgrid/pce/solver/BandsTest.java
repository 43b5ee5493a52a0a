package org.flexgrid.pce.solver;

import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Defragmenter;
import org.flexgrid.pce.online.Move;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.online.SingleDemandPlanner;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.simulation.Outcome;
import org.flexgrid.pce.simulation.Simulation;
import org.flexgrid.pce.simulation.Traffic;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.flexgrid.pce.transmission.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Several bands, on seeded random problems and on plain cases. */
class BandsTest {
    private static Plan plan(Problem problem, String solver) {
        return Planner.plan(
                problem, new Run(Solvers.settings(solver).steps(5).threads(1).build()));
    }

    private static Network line(String firstBands, String secondBands) {
        return Network.builder()
                .link("A", "B", 100)
                .having(LinkTraits.NONE.withBands(List.of(firstBands.split(" "))))
                .link("B", "C", 100)
                .having(LinkTraits.NONE.withBands(List.of(secondBands.split(" "))))
                .build();
    }

    private static List<Demand> demands(int count, String source, String target) {
        return IntStream.range(0, count)
                .mapToObj(number -> Demand.ofRate(source + target + number, source, target, 100))
                .toList();
    }

    /** Every lightpath that the checker lets a demand have alone, found without the engine's own choice of signals. */
    private static List<Lightpath> allLightpaths(Problem problem, Demand demand) {
        Profile profile = problem.profile();
        Network network = problem.network();
        List<Lightpath> all = new ArrayList<>();
        List<Optional<Mode>> modes = demand.slots().isPresent()
                ? List.of(Optional.empty())
                : profile.modes().stream().map(Optional::of).toList();
        for (Route route : problem.router()
                .shortest(
                        network.node(demand.source()),
                        network.node(demand.target()),
                        demand.direction(),
                        RouteOrder.KM,
                        100)) {
            for (Optional<Mode> mode : modes) {
                int width = mode.map(own -> profile.slotsFor(own, demand.amount()))
                        .orElse(demand.slots().orElse(0));
                IntStream.rangeClosed(0, profile.band().slots() - width)
                        .mapToObj(first ->
                                Lightpath.of(demand, route, new Signal(mode, width, Starts.ANY), first, profile))
                        .filter(lightpath ->
                                PlanChecker.faults(problem, List.of(lightpath)).isEmpty())
                        .forEach(all::add);
            }
        }
        return all;
    }

    @Test
    void aDemandIsServedWheneverAnyLightpathIsValidAndNoPairBeatsTheBound() {
        int servedInL = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = BandedProblems.of(seed, 4, 2);
            List<List<Lightpath>> choices = problem.demands().stream()
                    .map(demand -> allLightpaths(problem, demand))
                    .toList();
            Demand first = problem.demands().get(0);
            Plan alone =
                    plan(new Problem(problem.router(), problem.profile(), List.of(first), problem.taken()), "search");
            List<List<Lightpath>> plans = choices.get(0).stream()
                    .flatMap(one -> choices.get(1).stream().map(other -> List.of(one, other)))
                    .sorted(comparingInt(
                            pair -> Totals.of(problem.demands(), pair).spectrumSlots()))
                    .filter(pair -> PlanChecker.faults(problem, pair).isEmpty())
                    .limit(1)
                    .toList();

            assertThat(alone.lightpaths().isEmpty())
                    .as("seed %d", seed)
                    .isEqualTo(choices.get(0).isEmpty());
            for (List<Lightpath> best : plans) {
                assertThat(plan(problem, "msf").summary().bound().orElseThrow())
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(problem.demands().stream()
                                .mapToDouble(problem::worth)
                                .sum());
                assertThat(plan(problem.withObjective(Objective.SPECTRUM), "msf")
                                .summary()
                                .bound()
                                .orElseThrow())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(Totals.of(problem.demands(), best).spectrumSlots());
            }
            servedInL += (int) alone.lightpaths().stream()
                    .filter(lightpath -> lightpath.band().orElseThrow().equals("L"))
                    .count();
        }
        assertThat(servedInL).isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"first-fit", "msf", "ga", "search"})
    void bothBandsFillAndLStaysOnTheLinksThatHaveIt(String solver) {
        List<Demand> demands = Stream.concat(demands(96, "A", "C").stream(), demands(96, "A", "B").stream())
                .toList();

        Plan plan = plan(new Problem(line("C L", "C"), Profiles.COHERENT_CL, demands), solver);

        assertThat(plan.lightpaths().stream()
                        .filter(lightpath -> lightpath.target().equals("C")))
                .allMatch(lightpath -> lightpath.band().orElseThrow().equals("C"));
        assertThat(plan.lightpaths()).hasSize(192);
        assertThat(plan.summary().optimal()).isTrue();
    }

    @Test
    void aProtectedDemandGoesToLOnceCIsFull() {
        Network ring = Network.builder()
                .link("A", "B", 100)
                .link("B", "C", 100)
                .link("C", "A", 100)
                .build();
        List<Demand> demands = demands(192, "A", "B").stream()
                .map(demand -> demand.with(Protection.dedicated(Disjoint.LINK)))
                .toList();

        assertThat(plan(new Problem(ring, Profiles.COHERENT_CL, demands), "search")
                        .blocked())
                .isEmpty();
    }

    @Test
    void aRouteWithNoBandInCommonIsNamed() {
        Plan plan = plan(new Problem(line("L", "C"), Profiles.COHERENT_CL, demands(1, "A", "C")), "search");

        assertThat(plan.blocked().get(0).message()).contains("A-B lacks C and B-C lacks L");
    }

    @ParameterizedTest
    @CsvSource({"382, its slots do not lie within one band", "0, B-C is not equipped for the L band"})
    void theCheckerKnowsTheEdgesAndTheEquipment(int firstSlot, String fault) {
        Problem problem = new Problem(line("C L", "C"), Profiles.COHERENT_CL, demands(1, "A", "C"));
        Lightpath moved = plan(problem, "search")
                .lightpaths()
                .get(0)
                .at(firstSlot, problem.profile().band());

        assertThat(PlanChecker.faults(problem, List.of(moved))).anyMatch(found -> found.contains(fault));
    }

    @ParameterizedTest
    @MethodSource("org.flexgrid.pce.registry.Policies#names")
    void aPolicyTakesCFirstAndLWhenThatIsFull(String name) throws BlockedException {
        Network network = line("C L", "C L");
        Occupancy taken = new Occupancy(network, Profiles.COHERENT_CL);
        List<String> bands = new ArrayList<>();
        for (Demand demand : demands(192, "A", "C")) {
            List<Lightpath> found = new SingleDemandPlanner(
                            new Problem(new Router(network), Profiles.COHERENT_CL, List.of(demand), taken),
                            Policies.named(name))
                    .find();
            taken.add(found);
            bands.add(found.get(0).band().orElseThrow());
        }

        assertThat(bands).startsWith("C", "C").filteredOn("L"::equals).hasSize(96);
    }

    @Test
    void theSimulatorCarriesALoadInBothBandsThatOneBlocks() {
        Network network = Network.builder().link("A", "B", 100).build();
        Function<Profile, Outcome> run = profile -> new Simulation(
                        new Problem(network, profile, List.of()),
                        Traffic.poisson(network, Direction.BOTH, Map.of(100.0, 1.0, 200.0, 1.0)),
                        PolicySettings.of(Policies.best()),
                        130)
                .counting(1000, 5000)
                .run(2, 1, 1, share -> {});

        assertThat(run.apply(Profiles.COHERENT_GN).blockingPercent()).isGreaterThan(20);
        assertThat(run.apply(Profiles.COHERENT_CL).blockingPercent()).isZero();
    }

    @Test
    void defragmentationKeepsALightpathInItsBand() {
        Problem problem = new Problem(line("C L", "C L"), Profiles.COHERENT_CL, demands(1, "A", "C"));
        Lightpath high = plan(problem, "search")
                .lightpaths()
                .get(0)
                .at(700, problem.profile().band());

        List<Move> moves = Defragmenter.moves(
                problem, List.of(new ServedDemand(problem.demands().get(0), List.of(high))));

        assertThat(moves)
                .singleElement()
                .extracting(move -> move.to().firstSlot())
                .isEqualTo(418);
    }
}
