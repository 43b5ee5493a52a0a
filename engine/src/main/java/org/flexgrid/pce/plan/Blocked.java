package org.flexgrid.pce.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.routing.Route;

/** A demand that has no lightpath, with the cause and what would help. */
public final class Blocked {
    private final String demand;
    private final BlockReason reason;
    private final String message;

    private final Map<String, List<String>> where;

    public Blocked(String demand, BlockReason reason, String message) {
        this(demand, reason, message, Map.of());
    }

    public Blocked(String demand, BlockReason reason, String message, Map<String, List<String>> where) {
        this.where = Collections.unmodifiableMap(new TreeMap<>(where));
        this.demand = demand;
        this.reason = reason;
        this.message = message;
    }

    /** Words the message as "d7 is blocked (NO_SPECTRUM): cause". */
    public static Blocked because(Demand demand, BlockReason reason, String cause) {
        return new Blocked(demand.id(), reason, demand.id() + " is blocked (" + reason + "): " + cause);
    }

    /** The cause lies at this node. */
    public Blocked atNode(String node) {
        return at("nodes", List.of(node));
    }

    /** The cause is that this link is full. */
    public Blocked atLink(String link) {
        return at("links", List.of(link));
    }

    /** This is the route that came nearest. */
    public Blocked along(Route route) {
        return at("route", route.linkIds());
    }

    private Blocked at(String kind, List<String> names) {
        Map<String, List<String>> more = new TreeMap<>(where);
        more.put(kind, names);
        return new Blocked(demand, reason, message, more);
    }

    /** What a map can show of the cause: names under "nodes", and links' ids under "links" and "route". */
    public Map<String, List<String>> where() {
        return where;
    }

    /** The demand's id. */
    public String demand() {
        return demand;
    }

    public BlockReason reason() {
        return reason;
    }

    public String message() {
        return message;
    }
}
