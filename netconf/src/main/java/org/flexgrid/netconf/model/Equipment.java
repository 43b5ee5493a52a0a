package org.flexgrid.netconf.model;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flexgrid.netconf.session.RefusalException;

/** What discovery has found on a device. Immutable. */
public final class Equipment {
    private final Nameplate nameplate;
    private final Map<Long, OpticalPort> ports = new TreeMap<>();
    private final Lldp lldp;
    private final Map<String, Integer> modes;

    /** {@code modes} has a transponder's operational modes by their descriptions. */
    public Equipment(Nameplate nameplate, List<OpticalPort> ports, Lldp lldp, Map<String, Integer> modes)
            throws IOException {
        this.nameplate = nameplate;
        this.lldp = lldp;
        this.modes = Map.copyOf(modes);
        for (OpticalPort port : ports) {
            OpticalPort other = this.ports.put(port.number(), port);
            if (other != null) {
                throw new IOException("The ports " + other.name() + " and " + port.name()
                        + " would both get the number " + port.number() + ".");
            }
        }
        if (ports.isEmpty()) {
            throw new IOException("The device speaks " + nameplate.standard()
                    + ", but shows no line port, add/drop port" + " or optical channel.");
        }
    }

    public Nameplate nameplate() {
        return nameplate;
    }

    /** In the order of their numbers. */
    public Collection<OpticalPort> ports() {
        return ports.values();
    }

    public Optional<OpticalPort> port(long number) {
        return Optional.ofNullable(ports.get(number));
    }

    public Optional<OpticalPort> port(String name) {
        return ports().stream().filter(port -> port.isNamed(name)).findFirst();
    }

    public OpticalPort requirePort(long number) throws RefusalException {
        return port(number).orElseThrow(() -> new RefusalException("The device has no port " + number + "."));
    }

    public boolean isTransponder() {
        return ports().stream().allMatch(port -> port.role() == OpticalPort.Role.TRANSCEIVER);
    }

    /** The steps and widths that every port allows. */
    public Grid commonGrid() {
        return ports().stream().map(OpticalPort::grid).reduce(Grid.flexible(Settings.WIDEST_BAND), Grid::and);
    }

    public Lldp lldp() {
        return lldp;
    }

    public Map<String, Integer> modes() {
        return modes;
    }
}
