package org.flexgrid.pce.app.topology;

import java.util.List;
import org.flexgrid.pce.transmission.Transceiver;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;

/** A place where lightpaths end: a ROADM's own port, or a transponder's line port with its fibres to a ROADM. Immutable. */
public final class AddDrop {
    private final DeviceId roadm;
    private final List<ConnectPoint> adding;
    private final List<ConnectPoint> dropping;
    private final Transceiver transceiver;
    private final boolean usable;
    private final List<String> names;

    AddDrop(
            DeviceId roadm,
            List<ConnectPoint> adding,
            List<ConnectPoint> dropping,
            Transceiver transceiver,
            boolean usable,
            List<String> names) {
        this.roadm = roadm;
        this.adding = List.copyOf(adding);
        this.dropping = List.copyOf(dropping);
        this.transceiver = transceiver;
        this.usable = usable;
        this.names = names;
    }

    /** The port that sends, by which it is known. */
    public ConnectPoint port() {
        return adding.get(0);
    }

    public DeviceId roadm() {
        return roadm;
    }

    public boolean isOnTransponder() {
        return !port().deviceId().equals(roadm);
    }

    /** The ports that light passes until it has entered the ROADM. A transponder's rule has one port as its input and output. */
    public List<ConnectPoint> adding() {
        return adding;
    }

    /** The ports that light passes from its leaving the ROADM. */
    public List<ConnectPoint> dropping() {
        return dropping;
    }

    public Transceiver transceiver() {
        return transceiver;
    }

    public boolean isUsable() {
        return usable;
    }

    /** The name of the port's device. */
    public String deviceName() {
        return names.get(0);
    }

    /** Whether its driver gives the port this name. */
    boolean isNamed(String name) {
        return names.subList(1, names.size()).contains(name);
    }
}
