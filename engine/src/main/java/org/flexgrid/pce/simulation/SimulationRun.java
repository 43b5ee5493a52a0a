package org.flexgrid.pce.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.candidate.Leg;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.online.Allocation;
import org.flexgrid.pce.online.Choices;
import org.flexgrid.pce.online.Policy;
import org.flexgrid.pce.online.RoomMaker;
import org.flexgrid.pce.online.RouteSetChoices;
import org.flexgrid.pce.plan.BlockReason;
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
    private final Policy policy;
    private final Policy legPolicy;
    private final Optional<RoomMaker> roomMaker;
    private final Spectrum spectrum;
    private final Calendar calendar;
    private final int[] freePorts;
    /** By fibre and slot, how many calls share it; none where slots are not shared. */
    private final int[][] sharers;

    private final Consumer<Call> onDeparture = this::release;
    private final double[] gaps = new double[BATCH];
    private final double[] holdingTimes = new double[BATCH];
    private final float[] sizes = new float[BATCH];
    private final Pair[] drawnPairs = new Pair[BATCH];
    private final int[] rates = new int[BATCH];
    private final Demand[] demands = new Demand[BATCH];
    private final Choices[] choices = new Choices[BATCH];
    private double now;

    /** The policy draws apart from the traffic, so that all policies meet the same requests. */
    SimulationRun(Simulation simulation, Pairs pairs, SplittableRandom random) {
        Problem empty = simulation.empty;
        Occupancy taken = empty.taken();
        this.simulation = simulation;
        this.pairs = pairs;
        this.policy = simulation.policy.create(empty.network(), empty.profile(), random.split());
        this.random = random.split();
        this.exponential = ZigguratSampler.Exponential.of(this.random::nextLong);
        this.legPolicy = simulation.policy.createForFixedRoutes(empty.network(), empty.profile());
        this.roomMaker = simulation.defragment ? Optional.of(new RoomMaker(policy)) : Optional.empty();
        this.spectrum = taken.spectrum().withGuard(empty.profile().guardSlots());
        this.calendar = new Calendar(simulation.load);
        // The last stands for the start of a segment, whose regenerator the segment before it counts.
        this.freePorts = Arrays.copyOf(taken.freePorts(), 2 * empty.network().nodeCount() + 1);
        this.sharers = new int[simulation.sharing > 1 ? empty.network().fibreCount() : 0][spectrum.slots()];
    }

    /** {@code progress} hears of each batch of requests. */
    Tally run(LongConsumer progress) {
        offer(simulation.warmup, new Tally(), progress);
        Tally tally = new Tally();
        for (int sample = 1; sample <= SAMPLES; sample++) {
            offer(simulation.requests * sample / SAMPLES - tally.requests, tally, progress);
            tally.sample(simulation.empty.network(), spectrum);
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
            rates[i] = rate;
            sizes[i] = drawnPairs[i].sizes[rate];
            choices[i] = drawnPairs[i].choices[rate];
            demands[i] = drawnPairs[i].demands[rate];
        }
    }

    private void arrive(int request, Tally tally) {

        Pair pair = drawnPairs[request];
        tally.requests++;
        tally.askedSize += sizes[request];
        if (!(pair.routeSets.length == 0 ? placeOne(request, tally) : place(pair.routeSets[rates[request]], request))
                && !regenerate(request)) {
            tally.blocked[
                    (hasPorts(pair) || pair.reason != BlockReason.NO_SPECTRUM ? pair.reason : BlockReason.NO_PORT)
                            .ordinal()]++;
            tally.blockedSize += sizes[request];
        }
        // The clock moves on to the next arrival, so that samples see what an arrival sees: the mean over time.
        now += gaps[request];
        calendar.advance(now, onDeparture);
    }

    private boolean hasPorts(Pair pair) {
        return freePorts[pair.source] >= pair.ports && freePorts[pair.target] >= pair.ports;
    }

    private boolean placeOne(int request, Tally tally) {
        Pair pair = drawnPairs[request];
        Call call = calendar.blank(demands[request], choices[request]);
        call.source = pair.source;
        call.target = pair.target;
        boolean placed = hasPorts(pair) && (policy.choose(spectrum, call) || makeRoom(call, tally));
        if (placed) {
            calendar.add(call, now + holdingTimes[request]);
            occupy(call);
        }
        return placed;
    }

    private boolean regenerate(int request) {
        Problem empty = simulation.empty;
        return empty.routing().mayRegenerate()
                && hasPorts(drawnPairs[request])
                && pairs.sets
                        .anyWithRoom(demands[request], spectrum, freePorts)
                        .filter(set -> place(new RouteSetChoices(List.of(set), empty.profile()), request))
                        .isPresent();
    }

    /** Each lightpath is a call of its own, and they all end together. */
    private boolean place(RouteSetChoices sets, int request) {
        List<Allocation> legs = sets.choose(legPolicy, spectrum, freePorts);
        for (Allocation leg : legs) {
            Call call = calendar.blank(demands[request], choices[request]);
            call.become(leg);
            call.isLeg = true;
            int[] ports = Leg.ports(leg.demand(), leg.route());
            call.target = ports[0];
            call.source = ports.length > 1 ? ports[1] : freePorts.length - 1;
            calendar.add(call, now + holdingTimes[request]);
            occupy(call);
        }
        return !legs.isEmpty();
    }

    private boolean makeRoom(Call call, Tally tally) {
        if (roomMaker.isEmpty()) {
            return false;
        }
        List<Call> movable = calendar.calls();
        movable.removeIf(other -> other.demand().isPinned() || other.isLeg);
        int moves = roomMaker.get().makeRoom(spectrum, call, movable).size();
        tally.moves += moves;
        return moves > 0;
    }

    private void occupy(Call call) {
        freePorts[call.source]--;
        freePorts[call.target]--;
        if (sharers.length == 0) {
            spectrum.occupy(call.fibres(), call.firstSlot(), call.width());
            return;
        }
        if (call.width() != 1) {
            throw new InputException("only requests of 1 slot with no guard band can share it, and " + call.demand()
                    + " takes " + call.width() + ".");
        }
        for (int fibre : call.fibres()) {
            if (++sharers[fibre][call.firstSlot()] == simulation.sharing) {
                spectrum.occupy(fibre, call.firstSlot(), 1);
            }
        }
    }

    private void release(Call call) {
        freePorts[call.source]++;
        freePorts[call.target]++;
        spectrum.release(call.fibres(), call.firstSlot(), call.width());
        for (int i = 0; sharers.length > 0 && i < call.fibres().length; i++) {
            sharers[call.fibres()[i]][call.firstSlot()]--;
        }
    }
}
