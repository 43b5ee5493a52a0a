package org.flexgrid.pce.app.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.store.EventRecorder;
import org.flexgrid.pce.app.store.NetworkEvent;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;

/** Puts the loss and the return of each link in the list of events. The list itself tells which losses are known. */
public final class LinkEvents {
    private final Inventory inventory;
    private final Evidence evidence;
    private final EventRecorder events;
    private final Set<String> down = new HashSet<>();
    private OpticalTopology calm = OpticalTopology.empty();
    private long readUntil;

    public LinkEvents(Inventory inventory, Evidence evidence, EventRecorder events) {
        this.inventory = inventory;
        this.evidence = evidence;
        this.events = events;
    }

    /** Call it on the leader, several times a second. */
    public void watch() {
        Snapshot snapshot = inventory.snapshot();
        if (snapshot.topology().equals(calm)) {
            return;
        }
        for (NetworkEvent event : events.log().after(readUntil, Integer.MAX_VALUE)) {
            readUntil = event.id();
            if (event.type().equals(NetworkEvent.Type.LINK_DOWN.name())) {
                down.add(event.subject());
            } else if (event.type().equals(NetworkEvent.Type.LINK_UP.name())) {
                down.remove(event.subject());
            }
        }
        List<LinkReport> links = LinkReport.all(snapshot, evidence);
        for (LinkReport link : links) {
            String between = "The link between " + link.source() + " and " + link.target();
            if (link.state() == LinkReport.LinkState.DOWN && down.add(link.id())) {
                events.note(NetworkEvent.Type.LINK_DOWN, link.id(), "", between + " has lost its light.");
            } else if (link.fibres().stream().allMatch(Fibre::isUp) && down.remove(link.id())) {
                events.note(NetworkEvent.Type.LINK_UP, link.id(), "", between + " is back.");
            }
        }
        // Evidence can turn a link that is not up into one that is down, with no change of the topology.
        if (links.stream().noneMatch(link -> link.state() == LinkReport.LinkState.UNCONFIRMED)) {
            calm = snapshot.topology();
        }
    }
}
