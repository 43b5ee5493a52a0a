package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.topology.Points;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.resource.Resource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The ports and slices that ONOS's resource store would neither reserve nor release at the last try, because of a locked key. */
public final class LockedKeys {
    public static final String REASON = "LOCKED_KEY";

    private static final Logger LOG = LoggerFactory.getLogger(LockedKeys.class);

    private final Set<Resource> stuck = ConcurrentHashMap.newKeySet();

    /** ONOS does not say which of one call's keys is the locked one. */
    void add(List<Resource> resources) {
        LOG.error("{}", explain(resources));
        stuck.addAll(resources);
    }

    void remove(List<Resource> resources) {
        if (!stuck.isEmpty()) {
            resources.forEach(stuck::remove);
        }
    }

    /** Has each tried again. Gives their ports. */
    public Set<ConnectPoint> clear() {
        Set<ConnectPoint> ports = ports(stuck);
        stuck.clear();
        return ports;
    }

    boolean has(Resource resource) {
        return stuck.contains(resource);
    }

    private static Set<ConnectPoint> ports(Collection<Resource> resources) {
        return resources.stream().map(Reservations::portOf).collect(toSet());
    }

    private static List<String> names(Collection<Resource> resources) {
        return ports(resources).stream().sorted(Points.ORDER).map(Points::text).collect(toList());
    }

    /** Their ports, each as "device/port". */
    public List<String> all() {
        return names(stuck);
    }

    public Optional<String> warning() {
        return stuck.isEmpty() ? Optional.empty() : Optional.of(explain(stuck));
    }

    /** A sentence where all of these are stuck. */
    Optional<String> explainAll(List<Resource> resources) {
        return Optional.of(resources)
                .filter(all -> !all.isEmpty() && stuck.containsAll(all))
                .map(LockedKeys::explain);
    }

    private static String explain(Collection<Resource> resources) {
        return "A reservation on " + Words.listed(names(resources), 5)
                + " is stuck on a locked key of ONOS's resource store, which a controller left when it died in a transaction."
                + " To free it, stop ONOS and delete its storage; the journal brings the connections back, but not ONOS's own configuration.";
    }
}
