package org.flexgrid.pce.app.durable;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.time.Clock;

/** Decides when a map's losses may be put back, and says what was. One thread at a time. */
final class Auditor {
    /** How long a controller waits for others, which may know that a record of its own has since been removed. */
    static final Duration PEER_PATIENCE = Duration.ofMinutes(2);

    private final Peers peers;
    private final Clock clock;
    private final Consumer<String> alarm;
    private final Map<String, Integer> foreignEntries = new HashMap<>();
    private OptionalLong waitingSinceNanos = OptionalLong.empty();
    private volatile Set<String> awaited = Set.of();

    Auditor(Peers peers, Clock clock, Consumer<String> alarm) {
        this.peers = peers;
        this.clock = clock;
        this.alarm = alarm;
    }

    /** The controllers without which a loss is not yet put back. */
    Set<String> awaited() {
        return awaited;
    }

    /** An audit notes them, so that they are waited for after a loss. */
    boolean hasNewPeers(List<DurableMap> maps) {
        Set<String> alive = peers.alive();
        return maps.stream().anyMatch(map -> !map.journal().controllers().containsAll(alive));
    }

    /** Gives true where the storage had lost something. A map stays in doubt while other controllers are waited for. */
    boolean audit(List<DurableMap> maps) {
        List<String> repairs = new ArrayList<>();
        Set<String> silent = new TreeSet<>();
        for (DurableMap map : maps) {
            Audit audit = new Audit(map, clock);
            if (audit.findsLoss()
                    || map.shared().foreignEntries()
                            > foreignEntries.getOrDefault(map.kind().map(), 0)) {
                map.doubt();
                if (awaited.isEmpty()) {
                    map.reopen();
                    audit = new Audit(map, clock);
                }
            }
            if (!audit.findsLoss() || consultPeers(map, audit, silent)) {
                audit.mend().ifPresent(repairs::add);
                noteForeignEntries(map);
                map.trust();
            }
        }
        boolean isDone = maps.stream().noneMatch(DurableMap::isInDoubt);
        awaited = isDone ? Set.of() : silent;
        if (isDone) {
            waitingSinceNanos = OptionalLong.empty();
            maps.forEach(map -> map.journal()
                    .setControllers(Sets.difference(Sets.union(map.journal().controllers(), peers.alive()), silent)
                            .immutableCopy()));
        }
        if (!repairs.isEmpty()) {
            alarm.accept(
                    "ONOS's storage has lost data. From the journal, Flexgrid PCE " + String.join("; ", repairs) + "."
                            + (silent.isEmpty()
                                    ? ""
                                    : " The journals of " + String.join(", ", silent) + " could not be asked.")
                            + " ONOS's own stores may have gone backwards too, so check the network configuration."
                            + " Unless the storage was deleted, it is damaged, and ONOS may activate no application at its next start. Delete it before then.");
        }
        return !repairs.isEmpty();
    }

    /** Gives false while some are still waited for. */
    private boolean consultPeers(DurableMap map, Audit audit, Set<String> silent) {
        for (String controller : Sets.union(map.journal().controllers(), peers.alive())) {
            peers.journal(controller, map.kind().map())
                    .ifPresentOrElse(
                            text -> {
                                Contents theirs = new Contents();
                                JournalFormat.read("the journal of " + controller, text, theirs, new HashSet<>());
                                audit.consult(theirs);
                            },
                            () -> silent.add(controller));
        }
        if (!silent.isEmpty() && waitingSinceNanos.isEmpty()) {
            waitingSinceNanos = OptionalLong.of(clock.nanos());
        }
        return silent.isEmpty() || clock.nanos() - waitingSinceNanos.getAsLong() > PEER_PATIENCE.toNanos();
    }

    private void noteForeignEntries(DurableMap map) {
        int count = map.shared().foreignEntries();
        if (count > foreignEntries.getOrDefault(map.kind().map(), 0)) {
            alarm.accept("ONOS's storage has mixed its maps: " + map.kind().map() + " holds "
                    + Words.count(count, "record") + " of others. They are passed over.");
        }
        foreignEntries.put(map.kind().map(), count);
    }
}
