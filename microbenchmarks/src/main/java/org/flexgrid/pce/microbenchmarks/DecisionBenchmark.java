package org.flexgrid.pce.microbenchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Allocation;
import org.flexgrid.pce.online.OnlinePlacer;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.online.RouteChoices;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One decision of a policy in a network that is in service. The requests are one-way, of 25 to 100 Gb/s. The time includes the end of a
 * random earlier lightpath, and the policy's learning. Run it from the project's folder.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 8, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(3)
@SuppressWarnings("NullAway.Init")
public class DecisionBenchmark {
    private static final int REQUESTS = 20_000;

    @Param("examples/nsfnet/network.json")
    public String network;

    @Param("deeprmsa")
    public String profile;

    @Param("priced")
    public String policy;

    /** How many are lit at a time, which is about the load in Erlang. */
    @Param("150")
    public int lightpaths;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<RouteChoices> requests = new ArrayList<>();
    private @Nullable Allocation[] lit;
    private Spectrum spectrum;
    private FreePorts ports;
    private OnlinePlacer placer;

    @Setup
    public void fill() {
        Network read = NetworkFile.read(Source.read(Path.of(network))).network();
        Problem empty = new Problem(read, ProfileFormat.load(profile), List.of());
        RouteSetFinder finder = new RouteSetFinder(empty);
        PolicySettings settings = Policies.named(policy).asPublished();
        while (requests.size() < REQUESTS) {
            int[] ends = random.ints(0, read.nodeCount()).distinct().limit(2).toArray();
            Demand demand = new Demand(
                    "d",
                    read.name(ends[0]),
                    read.name(ends[1]),
                    OptionalDouble.of(random.nextInt(25, 101)),
                    OptionalInt.empty(),
                    Direction.ONE_WAY);
            requests.add(new RouteChoices(read, finder, demand, settings));
        }
        lit = new Allocation[lightpaths];
        spectrum = empty.taken().spectrum().withGuard(empty.profile().guardSlots());
        ports = empty.taken().ports();
        placer = new OnlinePlacer(empty, finder, settings, random.split());
    }

    @Benchmark
    public boolean decision() {
        int ending = random.nextInt(lit.length);
        for (Allocation leg = lit[ending]; leg != null; leg = leg.nextLeg()) {
            leg.chosen().release(spectrum, leg.firstSlot());
        }
        RouteChoices request = requests.get(random.nextInt(REQUESTS));
        Allocation allocation = new Allocation(request);
        boolean isPlaced = placer.place(request, spectrum, ports, allocation);
        lit[ending] = isPlaced ? allocation : null;
        for (Allocation leg = lit[ending]; leg != null; leg = leg.nextLeg()) {
            leg.chosen().occupy(spectrum, leg.firstSlot());
        }
        return isPlaced;
    }
}
