package org.flexgrid.netconf.openroadm;

import org.flexgrid.netconf.xml.Element;

/** A port of a circuit pack, on which interfaces rest. */
final class Termination {
    final String circuitPack;
    final String port;

    /** For the names of our interfaces, as in DEG1 or SRG1-PP3-RX. */
    final String label;

    /** That of the two-way port of which it is all or half. */
    final long number;

    final boolean isDegree;

    Termination(String circuitPack, String port, String label, long number, boolean isDegree) {
        this.circuitPack = circuitPack;
        this.port = port;
        this.label = label;
        this.number = number;
        this.isDegree = isDegree;
    }

    boolean supports(Element anInterface) {
        return anInterface.text("supporting-port").equals(port)
                && anInterface.text("supporting-circuit-pack-name").equals(circuitPack);
    }
}
