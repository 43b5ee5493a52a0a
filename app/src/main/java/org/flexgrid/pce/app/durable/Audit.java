package org.flexgrid.pce.app.durable;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.time.Clock;

/** One comparison of a map's journal with ONOS's storage, which brings both to all that either knows. */
final class Audit {
    private final DurableMap map;
    private final Clock clock;
    private final Contents journal;
    private final Contents stored;
    private Contents merged;

    /** The journal is read first. Whatever it has was stored before, so the storage can lack it only by a removal or a loss. */
    Audit(DurableMap map, Clock clock) {
        this.map = map;
        this.clock = clock;
        this.journal = map.journal().view(Contents::copy);
        this.stored = map.shared().readAll();
        this.merged = stored.mergedWith(journal);
    }

    /** Another controller's journal may have later changes and removals than ours. */
    void consult(Contents other) {
        merged = merged.mergedWith(other);
    }

    /** Whether the storage has gone backwards. */
    boolean findsLoss() {
        return !lostRecords().isEmpty() || !lostRemovals().isEmpty() || stored.horizon() < merged.horizon();
    }

    private List<StoredRecord> lostRecords() {
        return merged.records().stream()
                .filter(record -> !stored.get(record.key()).equals(Optional.of(record)))
                .collect(toList());
    }

    private Map<String, Long> lostRemovals() {
        Map<String, Long> lost = new HashMap<>(merged.removals());
        lost.keySet().removeAll(stored.removals().keySet());
        return lost;
    }

    /** Gives a sentence where the storage had lost something. */
    Optional<String> mend() {
        SharedCopy shared = map.shared();
        lostRemovals().forEach(shared::noteRemoval);
        merged.removals().forEach(map::acceptRemoval);
        List<String> returned = new ArrayList<>();
        for (StoredRecord record : stored.records()) {
            if (merged.get(record.key()).isEmpty()) {
                shared.delete(record);
                if (!stored.hasRemoved(record)) {
                    returned.add(record.key());
                }
            }
        }
        map.drop(journal.records().stream()
                .filter(record -> merged.get(record.key())
                        .filter(same -> same.incarnation() == record.incarnation())
                        .isEmpty())
                .collect(toList()));
        List<String> lost = putBack();
        merged.records().forEach(map::accept);
        map.journal().completeUntil(merged.completeUntil());
        forgetOldRemovals();
        return describe(lost, returned, lostRemovals().size());
    }

    /** Where another controller is quicker, its record stands. */
    private List<String> putBack() {
        List<String> keys = new ArrayList<>();
        for (StoredRecord record : lostRecords()) {
            StoredRecord recovered = record.revised(map.kind().recovered(record.body()), clock.epochMillis());
            if (map.shared().swap(stored.get(record.key()), recovered)) {
                map.accept(recovered);
                keys.add(record.key());
            } else {
                map.fetch(record.key());
            }
        }
        return keys;
    }

    /** The storage's horizon rises first, so one that is below a journal's shows a loss. */
    private void forgetOldRemovals() {
        long horizon = merged.dueHorizon();
        if (horizon > stored.horizon()) {
            map.shared().raiseHorizon(horizon, merged.removals());
        }
        if (horizon > journal.horizon()) {
            map.journal().change(contents -> contents.raiseHorizon(horizon));
        }
    }

    private Optional<String> describe(List<String> lost, List<String> returned, int removals) {
        List<String> parts = new ArrayList<>();
        if (!lost.isEmpty()) {
            parts.add("put back " + listed(lost));
        }
        if (!returned.isEmpty()) {
            parts.add("took out " + listed(returned) + " that had been removed");
        }
        if (parts.isEmpty() && removals > 0) {
            parts.add("recorded again the removal of "
                    + Words.count(removals, map.kind().noun()));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", parts));
    }

    private String listed(List<String> keys) {
        return Words.count(keys.size(), map.kind().noun()) + " ("
                + Words.listed(keys.stream().sorted().map(Words::quote).collect(toList()), 5) + ")";
    }
}
