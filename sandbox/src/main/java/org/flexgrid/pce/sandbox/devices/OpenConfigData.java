package org.flexgrid.pce.sandbox.devices;

import static org.flexgrid.pce.sandbox.devices.Xml.identity;
import static org.flexgrid.pce.sandbox.devices.Xml.leaf;
import static org.flexgrid.pce.sandbox.devices.Xml.node;
import static org.flexgrid.pce.sandbox.devices.Xml.qualified;

import java.util.List;
import org.flexgrid.pce.transmission.Mode;

/** Writes the configuration and state with which an OpenConfig device starts. */
final class OpenConfigData {
    private static final String YANG = "http://openconfig.net/yang/";
    static final String PLATFORM = YANG + "platform";
    static final String ROUTER = YANG + "wavelength-router";
    static final String TERMINAL = YANG + "terminal-device";

    private OpenConfigData() {}

    static String lineIn(int degree) {
        return "LINE-" + degree + "-IN";
    }

    static String add(int port) {
        return "ADD-" + port;
    }

    /** A transponder's port, which both sends and receives. */
    static String line(int port) {
        return "LINE-" + port;
    }

    /** The port that sends into the cable from which this one receives. */
    static String outputOf(String input) {
        return input.replace("-IN", "-OUT").replace("ADD-", "DROP-");
    }

    static String wavelengthRouter(int degrees, int addDropPorts) {
        StringBuilder ports = new StringBuilder();
        for (int degree = 1; degree <= degrees; degree++) {
            ports.append(port(lineIn(degree), "INGRESS")).append(port(outputOf(lineIn(degree)), "EGRESS"));
        }
        for (int number = 1; number <= addDropPorts; number++) {
            ports.append(port(add(number), "ADD")).append(port(outputOf(add(number)), "DROP"));
        }
        return components(ports);
    }

    /** The modes are numbered from 1. */
    static String terminalDevice(int linePorts, List<Mode> modes) {
        StringBuilder parts = new StringBuilder();
        for (int number = 1; number <= linePorts; number++) {
            parts.append(port(line(number), "TERMINAL_LINE"))
                    .append(component(
                            "OCH-" + number,
                            identity("type", YANG + "transport-types", "OPTICAL_CHANNEL"),
                            qualified("optical-channel", TERMINAL, node("config", leaf("line-port", line(number))))));
        }
        StringBuilder offered = new StringBuilder();
        for (int i = 0; i < modes.size(); i++) {
            String id = leaf("mode-id", i + 1);
            offered.append(node(
                    "mode",
                    id,
                    node("state", id, leaf("description", modes.get(i).name()))));
        }
        return components(parts)
                + qualified("terminal-device", TERMINAL, node("operational-modes", offered.toString()));
    }

    private static String components(CharSequence parts) {
        return qualified("components", PLATFORM, component("CHASSIS", hardware("CHASSIS"), ""), parts.toString());
    }

    private static String port(String name, String role) {
        String state = node("state", identity("optical-port-type", YANG + "transport-types", role));
        return component(
                name, hardware("PORT"), node("port", qualified("optical-port", YANG + "transport-line-common", state)));
    }

    private static String hardware(String type) {
        return identity("type", YANG + "platform-types", type);
    }

    private static String component(String name, String type, String details) {
        String key = leaf("name", name);
        return node("component", key, node("config", key), node("state", key, type), details);
    }
}
