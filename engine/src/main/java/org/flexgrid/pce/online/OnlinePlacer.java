package org.flexgrid.pce.online;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.JointFit;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.spectrum.Spectrum;

/** Places requests one at a time, by a policy. The controller and the simulator both place by this class. Not thread-safe. */
public final class OnlinePlacer {
    private final RouteSetFinder finder;
    private final Policy policy;
    private final Policy onGivenRoutes;
    private final boolean fallsBack;
    private final boolean learns;

    public OnlinePlacer(Problem problem, RouteSetFinder finder, PolicySettings settings, SplittableRandom random) {
        this.finder = finder;
        this.policy = settings.create(problem.network(), problem.profile(), random);
        this.onGivenRoutes = settings.takesRoutes() ? policy : new FirstFitPolicy();
        // A policy knows only routes that need no regenerator.
        this.fallsBack = settings.fallsBack() || problem.routing().mayRegenerate();
        this.learns = policy.memory() > 0;
        if (learns) {
            problem.taken()
                    .lit()
                    .sample(
                            policy.memory(),
                            (fibres, slots) -> policy.learn(
                                    fibres, slots + problem.profile().guardSlots()));
        }
    }

    /**
     * Finds the demand a place, and notes that in the allocation. Where the policy's routes have no room, it falls back on a search of
     * all routes. It takes neither slots nor ports.
     *
     * @param spectrum what is in use; see {@link Spectrum#withGuard}
     */
    public boolean place(RouteChoices choices, Spectrum spectrum, FreePorts ports, Allocation into) {
        into.ask(choices);
        boolean found = choices.hasPorts(ports)
                && ((choices.isProtected
                                ? placeOnFirstSet(choices.routeSets, spectrum, ports, into)
                                : placeBy(choices.limitsRoutes ? onGivenRoutes : policy, spectrum, into))
                        || (fallsBack && placeOnAnyRoutes(spectrum, ports, into)));
        if (learns) {
            learn(spectrum, into, found);
        }
        return found;
    }

    /** A request that is blocked counts with its first route. */
    private void learn(Spectrum spectrum, Allocation request, boolean isPlaced) {
        for (Allocation leg = request; leg != null; leg = leg.nextLeg()) {
            Candidate wanted = isPlaced ? leg.chosen() : leg.candidate(0);
            if (wanted != null) {
                policy.learn(wanted.litFibres(), wanted.width(spectrum));
            }
        }
    }

    private static boolean placeBy(Policy chooser, Spectrum spectrum, Allocation into) {
        boolean found = chooser.choose(spectrum, into);
        if (found && spectrum.hasGroups()) {
            into.chooseGroups(spectrum);
        }
        return found;
    }

    private boolean placeOnAnyRoutes(Spectrum spectrum, FreePorts ports, Allocation into) {
        return finder.anyWithRoom(into.demand(), spectrum, ports)
                .filter(set -> placeOnFirstSet(List.of(set), spectrum, ports, into))
                .isPresent();
    }

    private boolean placeOnFirstSet(List<RouteSet> sets, Spectrum spectrum, FreePorts ports, Allocation into) {
        for (RouteSet set : sets) {
            List<Allocation> legs = set.legs().stream()
                    .map(leg -> new Allocation(leg.share(), leg))
                    .collect(toList());
            if (set.hasPorts(ports)
                    && (set.hasGroups()
                            ? placeTogether(set, spectrum, legs)
                            : legs.stream().allMatch(leg -> onGivenRoutes.choose(spectrum, leg)))) {
                into.takeAll(legs);
                return true;
            }
        }
        return false;
    }

    /** Each lightpath gets the policy's choice, unless that leaves a later one no add/drop group. */
    private boolean placeTogether(RouteSet set, Spectrum spectrum, List<Allocation> legs) {
        Optional<JointFit> found = JointFit.of(set, spectrum, leg -> {
            Allocation alone = new Allocation(leg.share(), leg);
            return onGivenRoutes.choose(spectrum, alone) ? alone.firstSlot() : Spectrum.NO_FIT;
        });
        found.ifPresent(fit -> {
            List<Candidate> chosen = fit.set().legs();
            int[] firstSlots = fit.firstSlots();
            IntStream.range(0, legs.size()).forEach(leg -> legs.get(leg).take(chosen.get(leg), firstSlots[leg]));
        });
        return found.isPresent();
    }

    /** For a request that {@link #place} has just turned down; see {@link RoomMaker#makeRoom}. */
    public List<Allocation> makeRoom(Spectrum spectrum, Allocation request, List<? extends Allocation> movable) {
        return new RoomMaker((used, moved) ->
                        (moved.demand().constraints().limitsRoutes() ? onGivenRoutes : policy).choose(used, moved))
                .makeRoom(spectrum, request, movable);
    }
}
