package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onosproject.net.ConnectPoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What each port offers and others hold of it, and which to read next. Any thread may mark a port, and one does the rest. */
final class PortStates {
    private static final Logger LOG = LoggerFactory.getLogger(PortStates.class);
    /** Where more line ports than this are new at once, what others hold of them is read afterwards. ONOS still decides. */
    private static final int MOST_AT_ONCE = 64;

    private final Reservations reservations;
    private final Map<ConnectPoint, PortState> states = new HashMap<>();
    private final Set<ConnectPoint> staleOffers = ConcurrentHashMap.newKeySet();
    private final Set<ConnectPoint> staleHolds = ConcurrentHashMap.newKeySet();
    private final Set<ConnectPoint> unread = new LinkedHashSet<>();
    private final Deque<ConnectPoint> sweep = new ArrayDeque<>();
    private final Deque<ConnectPoint> silent = new ArrayDeque<>();

    PortStates(Reservations reservations) {
        this.reservations = reservations;
    }

    Map<ConnectPoint, PortState> all() {
        return states;
    }

    void offerChanged(ConnectPoint port) {
        staleOffers.add(port);
    }

    void holdsChanged(Collection<ConnectPoint> ports) {
        staleHolds.addAll(ports);
    }

    /** Reads the topology's ports that are new or marked, and forgets all others. */
    void refresh(OpticalTopology topology) {
        List<ConnectPoint> lines = linePorts(topology);
        Set<ConnectPoint> wanted = new HashSet<>(lines);
        topology.roadms().forEach(roadm -> roadm.ends().forEach(end -> wanted.add(end.port())));
        List.of(states.keySet(), staleOffers, staleHolds, unread).forEach(ports -> ports.retainAll(wanted));
        List<ConnectPoint> fresh =
                lines.stream().filter(point -> !states.containsKey(point)).collect(toList());
        if (fresh.size() > MOST_AT_ONCE) {
            fresh.forEach(point -> states.put(point, PortState.UNKNOWN));
            staleOffers.addAll(fresh);
            unread.addAll(fresh);
        }
        for (ConnectPoint point : wanted) {
            // A port is out of the map while it is read, so that a failed read is made again.
            PortState known = states.remove(point);
            boolean offerChanged = staleOffers.remove(point);
            if (staleHolds.remove(point) || known == null) {
                states.put(point, reservations.read(point));
            } else {
                states.put(point, offerChanged ? known.offering(reservations.offered(point)) : known);
            }
        }
    }

    void markAllUnread() {
        unread.addAll(states.keySet());
    }

    boolean hasUnread() {
        return !unread.isEmpty();
    }

    /** Reads one unread port, and some more while it may. Gives true where any had changed. */
    boolean readUnread(BooleanSupplier mayGoOn) {
        boolean changed = false;
        Iterator<ConnectPoint> points = unread.iterator();
        for (int count = 0;
                points.hasNext() && count < MOST_AT_ONCE && (count == 0 || mayGoOn.getAsBoolean());
                count++) {
            ConnectPoint point = points.next();
            points.remove();
            try {
                changed |= reread(point);
            } catch (RuntimeException e) {
                LOG.debug("Could not read {}, and leave it to its turn: {}", point, e.toString());
            }
        }
        return changed;
    }

    /** Reads the line port or held port whose turn it is. Gives true where it had changed. */
    boolean readInTurn(Snapshot snapshot) {
        if (sweep.isEmpty()) {
            sweep.addAll(linePorts(snapshot.topology()));
            sweep.addAll(snapshot.heldPorts());
        }
        ConnectPoint point = sweep.poll();
        return point != null && states.containsKey(point) && reread(point);
    }

    /** Asks some of the line ports that have no slices yet, each in its turn. Gives true where any has them now. */
    boolean findLateOffers(Snapshot snapshot) {
        if (silent.isEmpty()) {
            linePorts(snapshot.topology()).stream()
                    .filter(line -> !snapshot.port(line).offersSlices())
                    .forEach(silent::add);
        }
        boolean changed = false;
        for (int count = 0; count < MOST_AT_ONCE && !silent.isEmpty(); count++) {
            ConnectPoint line = silent.remove();
            PortState known = states.get(line);
            if (known != null && !known.offersSlices()) {
                PortState state = known.offering(reservations.offered(line));
                states.put(line, state);
                changed |= state.offersSlices();
            }
        }
        return changed;
    }

    private boolean reread(ConnectPoint point) {
        PortState state = reservations.read(point);
        return !state.equals(states.put(point, state));
    }

    private static List<ConnectPoint> linePorts(OpticalTopology topology) {
        return topology.links().values().stream()
                .flatMap(List::stream)
                .flatMap(fibre -> Stream.of(fibre.ends().src(), fibre.ends().dst()))
                .distinct()
                .collect(toList());
    }
}
