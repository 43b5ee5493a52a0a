package org.flexgrid.pce.simulation;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.plan.Problem;

/** Independent runs of one policy under one load. The result depends on the seed, and not on the number of threads. */
public final class Simulation {
    final Problem empty;
    final Traffic traffic;
    final PolicySettings policy;
    final double load;
    long warmup = 3000;
    long requests = 10_000;
    boolean defragment;
    int sharing = 1;

    /** {@code empty} gives the network and the profile. The load is in Erlang. */
    public Simulation(Problem empty, Traffic traffic, PolicySettings policy, double load) {
        if (!(load > 0 && load <= 1e7)) {
            throw new InputException("the load is " + load + "; it must be above 0 and at most 10000000 Erlang.");
        }
        this.empty = empty;
        this.traffic = traffic;
        this.policy = policy;
        this.load = load;
    }

    /** How many requests each run passes over, and how many it then counts. */
    public Simulation counting(long uncounted, long counted) {
        warmup = require("warmup", uncounted, 0, (long) 1e12);
        requests = require("requests", counted, 1, (long) 1e12);
        return this;
    }

    /** Whether a request that would be blocked may move others, and how many one-slot requests can share a slot. */
    public Simulation allowing(boolean moves, int sharers) {
        defragment = moves;
        sharing = (int) require("sharing", sharers, 1, 1_000_000);
        if (defragment && sharing > 1) {
            throw new InputException(
                    "requests that share slots cannot be moved; give sharing or defragment, not both.");
        }
        return this;
    }

    private static long require(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InputException(name + " is " + value + "; it must be from " + least + " to " + most + ".");
        }
        return value;
    }

    /** {@code progress} hears the share that is done, from any thread. */
    public Outcome run(int runs, long seed, int threads, DoubleConsumer progress) {
        require("runs", runs, 1, 100_000);
        require("threads", threads, 1, 256);
        Pairs pairs = new Pairs(empty, traffic, policy);
        List<SplittableRandom> randoms = new SplittableRandom(seed)
                .longs(runs)
                .mapToObj(SplittableRandom::new)
                .collect(toList());
        Tally[] tallies = new Tally[runs];
        double total = (double) runs * (warmup + requests);
        AtomicLong done = new AtomicLong();
        long start;
        try (Workers workers = new Workers(threads)) {
            if (total > 10.0 * pairs.count()) {
                pairs.findAll(workers);
            }
            start = System.nanoTime();
            workers.forEach(
                    runs,
                    (worker, run) -> tallies[run] = new SimulationRun(this, pairs, randoms.get(run))
                            .run(batch -> progress.accept(done.addAndGet(batch) / total)));
        }
        return new Outcome(policy.name(), load, List.of(tallies), total * 1e9 / (System.nanoTime() - start));
    }
}
