package org.flexgrid.pce.app.topology;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.network.Position;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;

/** A device that the engine sees as a node. */
public final class Roadm {
    private final DeviceId id;
    private final String name;
    private final Optional<Position> position;
    private final boolean available;
    private final List<ConnectPoint> addDropPorts;

    public Roadm(
            DeviceId id, String name, Optional<Position> position, boolean available, List<ConnectPoint> addDropPorts) {
        this.id = id;
        this.name = name;
        this.position = position;
        this.available = available;
        this.addDropPorts = List.copyOf(addDropPorts);
    }

    public DeviceId id() {
        return id;
    }

    public String name() {
        return name;
    }

    public Optional<Position> position() {
        return position;
    }

    public boolean isAvailable() {
        return available;
    }

    /** Those that are enabled, lowest first. */
    public List<ConnectPoint> addDropPorts() {
        return addDropPorts;
    }
}
