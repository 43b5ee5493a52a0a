package org.flexgrid.pce.online;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;
import org.jspecify.annotations.Nullable;

/** A demand with its candidates, and the place that a policy has given it. It is reused, so that a decision allocates nothing. */
public class Allocation {
    private CandidateList candidates;
    private @Nullable Candidate chosen;
    private int firstSlot;
    private @Nullable Allocation nextLeg;

    public Allocation(Demand demand, Candidate... candidates) {
        this(new CandidateList(demand, candidates));
    }

    public Allocation(CandidateList candidates) {
        this.candidates = candidates;
    }

    /** Starts again, for another request. */
    final void ask(CandidateList others) {
        candidates = others;
        nextLeg = null;
    }

    /** The candidate need not be one of its own. */
    public final void take(Candidate candidate, int first) {
        chosen = candidate;
        firstSlot = first;
    }

    /** Chooses the add/drop groups for the place that a policy has given it. */
    final void chooseGroups(Spectrum spectrum) {
        chosen = chosen().chooseGroups(spectrum, firstSlot);
    }

    /** Takes the place of the first, and has the others follow it. */
    final void takeAll(List<Allocation> legs) {
        take(legs.get(0).chosen(), legs.get(0).firstSlot);
        Allocation last = this;
        for (Allocation leg : legs.subList(1, legs.size())) {
            last.nextLeg = leg;
            last = leg;
        }
    }

    public final Demand demand() {
        return candidates.demand;
    }

    /** Null beyond the last. In a large network, the later ones take time to find. */
    public final @Nullable Candidate candidate(int index) {
        return candidates.get(index);
    }

    /** All of them. The array is shared: do not change it. */
    public final Candidate[] candidates() {
        return candidates.all();
    }

    public final Candidate chosen() {
        return requireNonNull(chosen);
    }

    public final int firstSlot() {
        return firstSlot;
    }

    /** The demand's next lightpath, where it takes several. */
    public final @Nullable Allocation nextLeg() {
        return nextLeg;
    }

    /** Its own and those of the legs that follow it. */
    public final List<Lightpath> lightpaths(Profile profile) {
        return Stream.iterate(this, Objects::nonNull, leg -> leg.nextLeg)
                .map(leg -> leg.chosen().at(leg.firstSlot, profile))
                .collect(toList());
    }
}
