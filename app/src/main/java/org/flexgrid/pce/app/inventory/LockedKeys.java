package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.durable.TextMaps;
import org.flexgrid.pce.app.topology.Points;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.OchSignal;
import org.onosproject.net.resource.Resource;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.StorageService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The ports and slices whose keys in ONOS's resource store are locked, by a transaction whose controller died. Nobody can
 * reserve or release them. Finding that out takes seconds, so it is noted in the same storage, and goes when that does.
 */
public final class LockedKeys {
    public static final String REASON = "LOCKED_KEY";

    private static final Logger LOG = LoggerFactory.getLogger(LockedKeys.class);
    private static final String LOCKED = "locked";

    private final ConsistentMap<String, String> stored;
    private final Set<String> keys = ConcurrentHashMap.newKeySet();

    public LockedKeys(StorageService storage) {
        stored = TextMaps.open(storage, "flexgrid-locked-keys");
        refresh();
    }

    /** Reads what other controllers have found or cleared, and gives the ports on which that is news. */
    public synchronized Set<ConnectPoint> refresh() {
        Set<String> now = stored.entrySet().stream()
                .filter(entry -> entry.getValue().value().equals(LOCKED))
                .map(Map.Entry::getKey)
                .collect(toSet());
        Set<ConnectPoint> changed = portsOf(com.google.common.collect.Sets.symmetricDifference(keys, now));
        keys.addAll(now);
        keys.retainAll(now);
        return changed;
    }

    /** Has each tried again. Gives their ports. */
    public synchronized Set<ConnectPoint> clear() {
        keys.forEach(stored::remove);
        return refresh();
    }

    synchronized void add(Resource resource) {
        LOG.error("The reservation of {} is stuck on a locked key of ONOS's resource store", key(resource));
        keys.add(key(resource));
        stored.put(key(resource), LOCKED);
    }

    boolean has(Resource resource) {
        return !keys.isEmpty() && keys.contains(key(resource));
    }

    private static String key(Resource resource) {
        return Points.text(Reservations.portOf(resource))
                + resource.valueAs(OchSignal.class)
                        .map(slice -> " n=" + Signals.channel(slice).n())
                        .orElse("");
    }

    private static Set<ConnectPoint> portsOf(Set<String> some) {
        return some.stream()
                .flatMap(key -> Points.parse(key.replaceAll(" .*", "")).stream())
                .collect(toSet());
    }

    /** Each as "device/port", with " n=" and its centre for a slice. */
    public List<String> all() {
        return keys.stream().sorted().collect(toList());
    }

    public Optional<String> warning() {
        return Optional.of(all())
                .filter(some -> !some.isEmpty())
                .map(some -> explain(some) + " New connections avoid them.");
    }

    static String explain(List<String> some) {
        return "The reservation of " + Words.listed(some, 5)
                + " is stuck on a locked key of ONOS's resource store, which a controller left when it died in a transaction.";
    }

    /** A sentence where some of these are locked. */
    Optional<String> explainAmong(List<Resource> resources) {
        return Optional.of(resources.stream()
                        .filter(this::has)
                        .map(LockedKeys::key)
                        .collect(toList()))
                .filter(some -> !some.isEmpty())
                .map(LockedKeys::explain);
    }
}
