package org.flexgrid.pce.sandbox.devices;

import static org.flexgrid.pce.sandbox.devices.Xml.decimal;
import static org.flexgrid.pce.sandbox.devices.Xml.identity;
import static org.flexgrid.pce.sandbox.devices.Xml.leaf;
import static org.flexgrid.pce.sandbox.devices.Xml.node;
import static org.flexgrid.pce.sandbox.devices.Xml.qualified;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.network.Span;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.LineSystem;

/** Writes the configuration and state with which one node's OpenROADM device starts. */
final class OpenRoadmData {
    private static final String YANG = "http://org/openroadm/";
    static final String DEVICE = YANG + "device";

    private static final double SLOT_GHZ = 12.5;
    private static final double CENTER_STEP_GHZ = 6.25;
    private static final int MOST_SLOTS = 384;

    /** The model has no limit, but its power rules end at this span loss. */
    private static final double MOST_LOSS_DB = 27;

    private static final String PROFILE = "media-channels";
    private static final String IN_SERVICE =
            leaf("administrative-state", "inService") + leaf("operational-state", "inService");
    private static final String MAKE =
            leaf("vendor", "Flexgrid PCE") + leaf("model", "sandbox") + leaf("serial-id", "0");

    private final boolean is71;
    private final Cabling cabling;
    private final Network network;
    private final int number;
    private final Node roadm;
    private final Band band;

    /** An SRG. Where it is contentionless, each of its ports may use the same frequency. */
    private record AddDropGroup(int ports, boolean isContentionless) {}

    /** The media channels that a WSS passes. */
    private record Capability(double centerStepGHz, double slotGHz, int leastSlots, int mostSlots) {}

    OpenRoadmData(DeviceKind kind, Cabling cabling, int number, Band band) {
        this.is71 = kind == DeviceKind.OPENROADM_7_1;
        this.cabling = cabling;
        this.network = cabling.network();
        this.number = number;
        this.roadm = network.nodes().get(number);
        this.band = band;
    }

    private List<AddDropGroup> addDropGroups() {
        List<AddDropGroup> groups = new ArrayList<>();
        roadm.addDropGroups().forEach(ports -> groups.add(new AddDropGroup(ports, false)));
        int others = Cabling.addDropPorts(roadm)
                - groups.stream().mapToInt(AddDropGroup::ports).sum();
        if (others > 0 || groups.isEmpty()) {
            groups.add(new AddDropGroup(others, true));
        }
        return groups;
    }

    /** Of several fixed grids the model can state only the finest, and the greatest width. */
    private Capability capability() {
        List<Double> fixed = roadm.fixedGridGHz();
        if (fixed.isEmpty()) {
            double step = roadm.widthStepGHz().orElse(SLOT_GHZ);
            return new Capability(
                    roadm.centerStepGHz(),
                    step,
                    (int) Math.ceil(roadm.minWidthGHz().orElse(step) / step),
                    (int) (roadm.maxWidthGHz().orElse(MOST_SLOTS * SLOT_GHZ) / step));
        }
        double finest = fixed.get(0);
        int gridStep = (int) (finest / CENTER_STEP_GHZ);
        int shared = BigInteger.valueOf(gridStep)
                .gcd(BigInteger.valueOf(roadm.centerStep()))
                .intValue();
        return new Capability(
                roadm.centerStepGHz() * gridStep / shared, finest, 1, (int) (fixed.get(fixed.size() - 1) / finest));
    }

    String write() {
        StringBuilder parts = new StringBuilder(info())
                .append(node(
                        "shelves",
                        leaf("shelf-name", "1"),
                        leaf("shelf-type", "shelf"),
                        IN_SERVICE,
                        MAKE,
                        physical("1")));
        for (int fibre : network.fibresFrom(number)) {
            parts.append(degree(fibre));
        }
        List<AddDropGroup> groups = addDropGroups();
        for (int i = 0; i < groups.size(); i++) {
            parts.append(sharedRiskGroup(i + 1, groups.get(i)));
        }
        parts.append(lldp());
        if (is71) {
            parts.append(node(
                    "mc-capability-profile",
                    leaf("profile-name", PROFILE),
                    decimal("min-edge-freq", band.lowestTHz(), 6),
                    decimal("max-edge-freq", band.lowestTHz() + band.slots() * SLOT_GHZ / 1000, 6),
                    limits()));
        }
        return qualified("org-openroadm-device", DEVICE, parts.toString());
    }

    /** A node-id allows few characters, so the name goes into the location code. */
    private String info() {
        return node(
                "info",
                leaf("node-id", nodeId(number)),
                leaf("node-type", "rdm"),
                leaf("clli", roadm.name()),
                MAKE,
                leaf("openroadm-version", is71 ? "7.1" : "2.2.1"),
                roadm.position()
                        .map(at -> node(
                                "geoLocation",
                                decimal("latitude", at.latitude(), 6),
                                decimal("longitude", at.longitude(), 6)))
                        .orElse(""),
                leaf("max-degrees", network.fibresFrom(number).length),
                leaf("max-srgs", addDropGroups().size()));
    }

    private static String nodeId(int number) {
        return String.format(Locale.ROOT, "ROADM-%02d", number + 1);
    }

    private String degree(int fibre) {
        String pack = "DEG" + cabling.degree(fibre);
        String line = pack + "-TTP-TXRX";
        String ots = qualified(
                "ots",
                YANG + "optical-transport-interfaces",
                leaf("fiber-type", "smf"),
                decimal("span-loss-receive", spanLossDb(Network.reverse(fibre), false), 3),
                decimal("span-loss-transmit", spanLossDb(fibre, true), 3));
        String onOts = leaf(is71 ? "supporting-interface-list" : "supporting-interface", "OTS-" + line);
        return circuitPack(
                        pack,
                        port("LINE", "roadm-external", "multi-wavelength", leaf("logical-connection-point", line))
                                + port("OSC", "roadm-internal", "wavelength", ""))
                + anInterface("OTS-" + line, "opticalTransport", pack, "LINE", ots)
                + anInterface("OMS-" + line, "openROADMOpticalMultiplex", pack, "LINE", onOts)
                + anInterface(osc(fibre), "ethernetCsmacd", pack, "OSC", "")
                + node(
                        "degree",
                        leaf("degree-number", cabling.degree(fibre)),
                        leaf("max-wavelengths", band.slots()),
                        node("circuit-packs", firstPack(pack)),
                        node("connection-ports", firstPack(pack), leaf("port-name", "LINE")),
                        capabilities());
    }

    /** Of the fibre's first or last span, which is all that a ROADM sees. A fibre whose spans are not known has equal ones. */
    private double spanLossDb(int fibre, boolean isFirst) {
        List<Span> spans = network.fibreTraits(fibre).spans();
        double dbPerKm = LineSystem.USUAL.get(LineSystem.Figure.LOSS_DB_PER_KM);
        double km = network.lengthKm(fibre);
        if (spans.isEmpty()) {
            return dbPerKm * km / Math.max(1, Math.ceil(km / LineSystem.USUAL.get(LineSystem.Figure.SPAN_KM)));
        }
        // A link that lists its spans once lists them from its source.
        boolean isBackwards = fibre % 2 == 1
                && spans.equals(network.fibreTraits(Network.reverse(fibre)).spans());
        Span span = spans.get(isFirst != isBackwards ? 0 : spans.size() - 1);
        return Math.min(MOST_LOSS_DB, span.lossDb().orElse(dbPerKm * span.lengthKm()));
    }

    private String sharedRiskGroup(int srg, AddDropGroup group) {
        String pack = "SRG" + srg;
        StringBuilder ports = new StringBuilder();
        for (int port = 1; port <= group.ports(); port++) {
            ports.append(port(
                    "C" + port,
                    "roadm-external",
                    "wavelength",
                    leaf("logical-connection-point", pack + "-PP" + port + "-TXRX")));
        }
        return circuitPack(pack, ports.toString())
                + node(
                        "shared-risk-group",
                        leaf("srg-number", srg),
                        leaf("max-add-drop-ports", group.ports()),
                        leaf("current-provisioned-add-drop-ports", 0),
                        leaf("wavelength-duplication", group.isContentionless() ? "one-per-degree" : "one-per-srg"),
                        node("circuit-packs", firstPack(pack)),
                        capabilities());
    }

    private String capabilities() {
        return is71 ? leaf("mc-capability-profile-name", PROFILE) : node("mc-capabilities", limits());
    }

    private String limits() {
        Capability capability = capability();
        return decimal("center-freq-granularity", capability.centerStepGHz(), 2)
                + decimal("slot-width-granularity", capability.slotGHz(), 3)
                + leaf("min-slots", capability.leastSlots())
                + leaf("max-slots", capability.mostSlots());
    }

    private String lldp() {
        StringBuilder ports = new StringBuilder();
        StringBuilder neighbours = new StringBuilder();
        for (int fibre : network.fibresFrom(number)) {
            ports.append(node("port-config", leaf("ifName", osc(fibre)), leaf("adminStatus", "txandrx")));
            neighbours.append(node(
                    "if-name",
                    leaf("ifName", osc(fibre)),
                    leaf("remoteSysName", nodeId(network.to(fibre))),
                    leaf("remotePortIdSubType", "ifname"),
                    leaf("remotePortId", osc(Network.reverse(fibre)))));
        }
        return node(
                "protocols",
                qualified(
                        "lldp",
                        YANG + "lldp",
                        node("global-config", leaf("adminStatus", "enable")),
                        ports.toString(),
                        node("nbr-list", neighbours.toString())));
    }

    private String osc(int fibre) {
        return "OSC-DEG" + cabling.degree(fibre);
    }

    private static String firstPack(String pack) {
        return leaf("index", 1) + leaf("circuit-pack-name", pack);
    }

    private String circuitPack(String name, String ports) {
        return node(
                "circuit-packs",
                leaf("circuit-pack-name", name),
                leaf("circuit-pack-type", "wss"),
                IN_SERVICE,
                MAKE,
                node("circuit-pack-category", leaf("type", "circuitPack")),
                leaf("shelf", "1"),
                leaf("slot", name),
                leaf("is-pluggable-optics", false),
                physical(name),
                ports);
    }

    private String physical(String label) {
        return is71 ? leaf("is-passive", false) + faceplate(label) : "";
    }

    private String faceplate(String label) {
        return is71 ? leaf("is-physical", true) + leaf("faceplate-label", label) : "";
    }

    private String port(String name, String role, String wavelengths, String details) {
        return node(
                "ports",
                leaf("port-name", name),
                leaf("port-qual", role),
                leaf("port-wavelength-type", wavelengths),
                leaf("port-direction", "bidirectional"),
                IN_SERVICE,
                faceplate(name),
                details);
    }

    private static String anInterface(String name, String type, String pack, String port, String details) {
        return node(
                "interface",
                leaf("name", name),
                identity("type", YANG + "interfaces", type),
                IN_SERVICE,
                leaf("supporting-circuit-pack-name", pack),
                leaf("supporting-port", port),
                details);
    }
}
