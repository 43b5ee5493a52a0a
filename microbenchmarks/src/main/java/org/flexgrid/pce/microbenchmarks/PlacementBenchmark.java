package org.flexgrid.pce.microbenchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Allocation;
import org.flexgrid.pce.online.Policy;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A search of the spectrum on the NSFNET example, with 384 slots that have been filled and then thinned out. Run it from the project's folder. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class PlacementBenchmark {
    private static final int REQUESTS = 512;

    private final Spectrum spectrum;

    private final List<Allocation> placed = new ArrayList<>();
    private int next;

    public PlacementBenchmark() {
        Network network = NetworkFile.read(Source.read(Path.of("examples/nsfnet/network.json")))
                .network();
        Problem empty = new Problem(network, Profiles.COHERENT, List.of());
        PolicySettings settings = Policies.named("priced");
        SplittableRandom random = new SplittableRandom(1);
        spectrum = empty.taken().spectrum();
        Policy priced = settings.create(network, empty.profile(), random);
        for (int request = 0; request < REQUESTS; request++) {
            int[] ends = random.ints(0, network.nodeCount()).distinct().limit(2).toArray();
            Demand demand =
                    Demand.ofRate("d", network.name(ends[0]), network.name(ends[1]), 100 * (1 + random.nextInt(4)));
            Candidate[] choices = new RouteSetFinder(empty)
                    .transparent(demand, settings.order(), settings.k())
                    .toArray(new Candidate[0]);

            Allocation allocation = new Allocation(demand, choices);
            if (priced.choose(spectrum, allocation)) {
                allocation.chosen().occupy(spectrum, allocation.firstSlot());
                placed.add(allocation);
            }
        }
        placed.stream()
                .filter(allocation -> random.nextInt(3) == 0)
                .forEach(allocation -> allocation.chosen().release(spectrum, allocation.firstSlot()));
    }

    @Benchmark
    public int spectrumSearch() {
        next = next + 1 < placed.size() ? next + 1 : 0;
        return placed.get(next).chosen().firstFit(spectrum);
    }
}
