package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.spectrum.Channel;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** What a lightpath takes: its add/drop ports, and its channel on the port from which each of its fibres leaves. */
public interface Claim {
    List<ConnectPoint> addDropPorts();

    PortPaths portPaths();

    default List<LinkKey> litFibres() {
        return portPaths().fibres();
    }

    Channel channel();

    /** The form of its rules on the device. */
    Dialect dialect(DeviceId device);

    /** Every port on which something is reserved. */
    default List<ConnectPoint> reservedPorts() {
        return Stream.concat(addDropPorts().stream(), litFibres().stream().map(LinkKey::src))
                .collect(toList());
    }
}
