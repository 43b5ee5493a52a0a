package org.flexgrid.pce.sandbox.devices;

import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;

/** The standard whose models a server has. */
public enum DeviceKind {
    OPENROADM_7_1("openroadm-7.1"),
    OPENROADM_2_2_1("openroadm-2.2.1"),
    OPENCONFIG("openconfig");

    private final String label;

    DeviceKind(String label) {
        this.label = label;
    }

    public static DeviceKind named(String label) {
        return Words.choice("--devices", label, List.of(values()), DeviceKind::toString);
    }

    /** The modules that a server implements. */
    List<String> modules() {
        return this == OPENCONFIG
                ? Stream.of("platform", "wavelength-router", "terminal-device", "transport-line-common")
                        .map(name -> "openconfig-" + name)
                        .toList()
                : Stream.of(
                                "device",
                                "interfaces",
                                "lldp",
                                "port-types",
                                "media-channel-interfaces",
                                "network-media-channel-interfaces",
                                "optical-transport-interfaces",
                                "ethernet-interfaces")
                        .map(name -> "org-openroadm-" + name)
                        .toList();
    }

    /** The top-level elements of its data, empty, as a subtree filter has them. */
    List<String> roots() {
        return this == OPENCONFIG
                ? List.of(
                        Xml.qualified("components", OpenConfigData.PLATFORM),
                        Xml.qualified("wavelength-router", OpenConfigData.ROUTER),
                        Xml.qualified("terminal-device", OpenConfigData.TERMINAL))
                : List.of(Xml.qualified("org-openroadm-device", OpenRoadmData.DEVICE));
    }

    @Override
    public String toString() {
        return label;
    }
}
