package org.flexgrid.pce.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.online.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The calls in progress, in a ring of buckets by their time of departure (Brown, CACM 31(10), 1988). Time is in mean gaps
 * between arrivals, so a bucket holds about one call, and each operation takes constant time.
 */
final class Calendar {
    private final @Nullable Call[] buckets;
    private @Nullable Call spare;
    private long tick;

    /** An allocation with its time of departure. */
    static final class Call extends Allocation {

        double departure;

        @Nullable
        Call next;

        Call(Demand demand) {
            super(demand);
        }
    }

    Calendar(double load) {
        buckets = new Call[Integer.highestOneBit((int) Math.min(1 << 20, 4 * load + 16))];
    }

    /** A call that is not in the calendar. The next one may be the same object, unless this one is added. */
    Call blank(Demand demand) {
        Call call = spare;
        if (call == null) {
            call = new Call(demand);
            spare = call;
        }

        return call;
    }

    /** Adds the last {@link #blank}. */
    void add(Call call, double departure) {
        int bucket = (int) (long) departure & (buckets.length - 1);
        spare = call.next;
        call.departure = departure;
        call.next = buckets[bucket];
        buckets[bucket] = call;
    }

    /** Takes out each call that has ended by now. */
    void advance(double now, Consumer<Call> ended) {
        long until = (long) now;
        for (long at = tick; at <= until; at++) {
            int bucket = (int) at & (buckets.length - 1);
            Call kept = null;
            for (Call call = buckets[bucket], following; call != null; call = following) {
                following = call.next;
                if (call.departure > now) {
                    kept = call;
                    continue;
                }
                if (kept == null) {
                    buckets[bucket] = following;
                } else {
                    kept.next = following;
                }
                ended.accept(call);
                call.next = spare;
                spare = call;
            }
        }
        tick = until;
    }

    List<Call> calls() {
        List<Call> calls = new ArrayList<>();
        for (Call first : buckets) {
            for (Call call = first; call != null; call = call.next) {
                calls.add(call);
            }
        }
        return calls;
    }
}
