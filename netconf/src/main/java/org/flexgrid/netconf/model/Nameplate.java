package org.flexgrid.netconf.model;

import java.math.BigDecimal;
import java.util.List;

/** What a device says of itself. What it does not say is empty. Immutable. */
public final class Nameplate {
    private final String standard;
    private final String nodeId;
    private final String vendor;
    private final String model;
    private final String software;
    private final String serial;
    private final List<BigDecimal> position;

    public Nameplate(
            String standard,
            String nodeId,
            String vendor,
            String model,
            String software,
            String serial,
            List<BigDecimal> position) {
        this.standard = standard;
        this.nodeId = nodeId;
        this.vendor = vendor;
        this.model = model;
        this.software = software;
        this.serial = serial;
        this.position = List.copyOf(position);
    }

    /** Such as "OpenROADM 7.1". */
    public String standard() {
        return standard;
    }

    public String nodeId() {
        return nodeId;
    }

    public String vendor() {
        return vendor;
    }

    public String model() {
        return model;
    }

    public String software() {
        return software;
    }

    public String serial() {
        return serial;
    }

    /** Latitude and longitude, or nothing. */
    public List<BigDecimal> position() {
        return position;
    }
}
