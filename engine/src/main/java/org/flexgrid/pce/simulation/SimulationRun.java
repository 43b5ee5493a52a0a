package org.flexgrid.pce.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Allocation;
import org.flexgrid.pce.online.OnlinePlacer;
import org.flexgrid.pce.online.RouteChoices;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.simulation.Calendar.Call;
import org.flexgrid.pce.simulation.Pairs.Pair;
import org.flexgrid.pce.spectrum.Spectrum;

/** One run: Poisson arrivals on a network that starts empty. */
final class SimulationRun {
    private static final int SAMPLES = 100;
    private static final int BATCH = 1000;

    private final Simulation simulation;
    private final Pairs pairs;
    private final SplittableRandom random;
    private final ZigguratSampler.Exponential exponential;
    private final OnlinePlacer placer;
    private final Spectrum spectrum;
    private final Calendar calendar;
    private final FreePorts freePorts;

    /** False where no node limits them, which spares a tenth of the work. */
    private final boolean countsPorts;
    /** By fibre and slot, how many calls share it; none where slots are not shared. */
    private final int[][] sharers;

    private final Consumer<Call> onDeparture = this::release;
    private final double[] gaps = new double[BATCH];
    private final double[] holdingTimes = new double[BATCH];
    private final float[] sizes = new float[BATCH];
    private final Pair[] drawnPairs = new Pair[BATCH];

    private final RouteChoices[] choices = new RouteChoices[BATCH];
    private double now;

    /** The policy draws apart from the traffic, so that all policies meet the same requests. */
    SimulationRun(Simulation simulation, Pairs pairs, SplittableRandom random) {
        Problem empty = simulation.empty;
        Occupancy taken = empty.taken();
        this.simulation = simulation;
        this.pairs = pairs;
        this.placer = new OnlinePlacer(empty, pairs.finder, simulation.policy, random.split());
        this.random = random.split();
        this.exponential = ZigguratSampler.Exponential.of(this.random::nextLong);

        this.spectrum = taken.spectrum().withGuard(empty.profile().guardSlots());
        this.calendar = new Calendar(simulation.load);
        this.freePorts = taken.ports();
        this.countsPorts = empty.network().nodes().stream()
                .anyMatch(node -> node.addDropPorts().isPresent() || node.regenerators() > 0);
        this.sharers = new int[simulation.sharing > 1 ? empty.network().fibreCount() : 0][spectrum.slots()];
    }

    /** {@code progress} hears of each batch of requests. */
    Tally run(LongConsumer progress) {
        offer(simulation.warmup, new Tally(), progress);
        Tally tally = new Tally();
        Network network = simulation.empty.network();
        double absentSlots = IntStream.range(0, network.fibreCount())
                .filter(network::exists)
                .map(fibre -> simulation
                        .empty
                        .profile()
                        .closedSlots(network.fibreTraits(fibre))
                        .cardinality())
                .average()
                .orElse(0);
        for (int sample = 1; sample <= SAMPLES; sample++) {
            offer(simulation.requests * sample / SAMPLES - tally.requests, tally, progress);
            tally.sample(network, simulation.empty.profile(), spectrum, absentSlots);
        }
        return tally;
    }

    private void offer(long count, Tally tally, LongConsumer progress) {
        for (long left = count; left > 0; left -= BATCH) {
            int batch = (int) Math.min(BATCH, left);
            draw(batch);
            for (int i = 0; i < batch; i++) {
                arrive(i, tally);
            }
            progress.accept(batch);
        }
    }

    /** In a loop with no branch to guess, the processor overlaps the reads from memory. */
    private void draw(int batch) {
        for (int i = 0; i < batch; i++) {
            gaps[i] = exponential.sample();
            holdingTimes[i] = simulation.load * simulation.traffic.holdingTime(exponential.sample());
            drawnPairs[i] = pairs.draw(random);
            int rate = simulation.traffic.rates().next(random);

            sizes[i] = drawnPairs[i].sizes[rate];
            choices[i] = drawnPairs[i].choices(rate);
        }
    }

    private void arrive(int request, Tally tally) {
        tally.requests++;
        tally.askedSize += sizes[request];
        Call call = calendar.blank(choices[request].demand());
        if (placer.place(choices[request], spectrum, freePorts, call)
                || (simulation.defragment && choices[request].hasPorts(freePorts) && makeRoom(call, tally))) {
            calendar.add(call, now + holdingTimes[request]);
            for (Allocation leg = call; leg != null; leg = leg.nextLeg()) {
                occupy(leg.chosen(), leg.firstSlot());
            }
        } else {
            BlockReason reason = drawnPairs[request].reason();
            tally.blocked[
                    (choices[request].hasPorts(freePorts) || reason != BlockReason.NO_SPECTRUM
                                    ? reason
                                    : BlockReason.NO_PORT)
                            .ordinal()]++;
            tally.blockedSize += sizes[request];
        }
        // The clock moves on to the next arrival, so that samples see what an arrival sees: the mean over time.
        now += gaps[request];
        calendar.advance(now, onDeparture);
    }

    private boolean makeRoom(Call call, Tally tally) {
        List<Call> movable = calendar.calls();
        movable.removeIf(other -> other.demand().isPinned() || other.nextLeg() != null);
        int moves = placer.makeRoom(spectrum, call, movable).size();
        tally.moves += moves;
        return moves > 0;
    }

    private void occupy(Candidate leg, int firstSlot) {
        if (countsPorts) {
            leg.takePorts(freePorts, 1);
        }
        if (sharers.length == 0) {
            leg.occupy(spectrum, firstSlot);
            return;
        }
        if (leg.width(spectrum) != 1) {
            throw new InputException("only requests of 1 slot with no guard band can share it, and " + leg.share()
                    + " takes " + leg.width(spectrum) + ".");
        }
        leg.occupyGroups(spectrum, firstSlot);
        for (int fibre : leg.litFibres()) {
            if (++sharers[fibre][firstSlot] == simulation.sharing) {
                spectrum.occupy(fibre, firstSlot, 1);
            }
        }
    }

    private void release(Call call) {
        for (Allocation leg = call; leg != null; leg = leg.nextLeg()) {
            Candidate chosen = leg.chosen();
            if (countsPorts) {
                chosen.takePorts(freePorts, -1);
            }
            chosen.release(spectrum, leg.firstSlot());
            for (int i = 0; sharers.length > 0 && i < chosen.litFibres().length; i++) {
                sharers[chosen.litFibres()[i]][leg.firstSlot()]--;
            }
        }
    }
}
