package org.flexgrid.pce.restoration;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.transmission.Profile;

/** What a failure hits, what it puts out, and how much of that restoration brings back. Immutable. */
public final class Impact {
    private final Failure failure;
    private final List<Victim> victims;

    /** A demand that has a lightpath on one of the dark links. */
    public static final class Victim {
        private final Demand demand;
        private final double survivingShare;
        private final boolean isRestored;
        private final boolean needsMoreCarriers;

        /** {@code restored} has its new lightpaths; none where it needs none or gets none. */
        public Victim(ServedDemand before, double survivingShare, List<Lightpath> restored, Profile profile) {
            this.demand = before.demand();
            this.survivingShare = survivingShare;
            this.isRestored = !restored.isEmpty();
            this.needsMoreCarriers =
                    new ServedDemand(demand, restored).carriers(profile).orElse(0)
                            > before.carriers(profile).orElse(0);
        }
    }

    public Impact(Failure failure, List<Victim> victims) {
        this.failure = failure;
        this.victims = List.copyOf(victims);
    }

    public Failure failure() {
        return failure;
    }

    private List<String> ids(Predicate<Victim> test) {
        return victims.stream().filter(test).map(victim -> victim.demand.id()).collect(toList());
    }

    private double gbps(ToDoubleFunction<Victim> share) {
        return victims.stream()
                .mapToDouble(victim -> victim.demand.gbps().orElse(0) * share.applyAsDouble(victim))
                .sum();
    }

    public List<String> hit() {
        return ids(victim -> true);
    }

    /** Those that protection does not keep lit. */
    public List<String> lost() {
        return ids(victim -> victim.survivingShare == 0);
    }

    public List<String> restored() {
        return ids(victim -> victim.isRestored);
    }

    /** Those that come back only on more carriers than they had. */
    public List<String> withMoreCarriers() {
        return ids(victim -> victim.needsMoreCarriers);
    }

    /** Those that carry nothing until the repair. */
    public List<String> down() {
        return ids(victim -> victim.survivingShare == 0 && !victim.isRestored);
    }

    public double hitGbps() {
        return gbps(victim -> 1);
    }

    /** What protection does not save. */
    public double lostGbps() {
        return gbps(victim -> 1 - victim.survivingShare);
    }

    public double restoredGbps() {
        return gbps(victim -> victim.isRestored ? 1 : 0);
    }
}
