package org.flexgrid.pce.sandbox.devices;

import java.io.IOException;

/** Edits as an operator would write them for one of the generated OpenROADM devices. A port is "DEG1/LINE" or "SRG1/C1". */
public record OpenRoadmEdits(DeviceKind kind, NetconfSession session) implements AutoCloseable {
    /** On a degree's line port. */
    public OpenRoadmEdits mc(String degree, String name, String minTHz, String maxTHz)
            throws IOException, InterruptedException {
        return anInterface(
                degree + "/LINE",
                name,
                "mediaChannelTrailTerminationPoint",
                on("OMS-" + degree + "-TTP-TXRX") + """
                <mc-ttp xmlns="http://org/openroadm/media-channel-interfaces"><min-freq>%s</min-freq><max-freq>%s</max-freq></mc-ttp>
                """.formatted(minTHz, maxTHz));
    }

    /** It is 40 GHz wide, and rests on the MC of that name unless the name is empty. */
    public OpenRoadmEdits nmc(String port, String name, String mc, String centerTHz)
            throws IOException, InterruptedException {
        return anInterface(
                port,
                name,
                "networkMediaChannelConnectionTerminationPoint",
                (mc.isEmpty() ? "" : on(mc)) + """
                <nmc-ctp xmlns="http://org/openroadm/network-media-channel-interfaces"><frequency>%s</frequency><width>40</width></nmc-ctp>
                """.formatted(centerTHz));
    }

    /** An MC of 50 GHz at 193.15 THz, and in it an NMC that has the degree's name. */
    public OpenRoadmEdits line(String degree) throws IOException, InterruptedException {
        return mc(degree, "MC-" + degree, "193.125", "193.175").nmc(degree + "/LINE", degree, "MC-" + degree, "193.15");
    }

    /** An NMC at 193.15 THz that has the port's name. */
    public OpenRoadmEdits addDrop(String port) throws IOException, InterruptedException {
        return nmc("SRG1/" + port, port, "", "193.15");
    }

    public OpenRoadmEdits connect(String from, String to, String mode) throws IOException, InterruptedException {
        return merge("""
                <roadm-connections><connection-name>%s-%s</connection-name><opticalControlMode>%s</opticalControlMode>
                <source><src-if>%1$s</src-if></source><destination><dst-if>%2$s</dst-if></destination></roadm-connections>
                """.formatted(from, to, mode));
    }

    public OpenRoadmEdits delete(String list, String key, String name) throws IOException, InterruptedException {
        return merge("<%s xmlns:nc=\"%s\" nc:operation=\"delete\">%s</%1$s>"
                .formatted(list, NetconfSession.BASE, Xml.leaf(key, name)));
    }

    private String on(String lower) {
        return Xml.leaf(kind == DeviceKind.OPENROADM_7_1 ? "supporting-interface-list" : "supporting-interface", lower);
    }

    private OpenRoadmEdits anInterface(String port, String name, String type, String details)
            throws IOException, InterruptedException {
        return merge("""
                <interface><name>%s</name><type xmlns:x="http://org/openroadm/interfaces">x:%s</type>
                <administrative-state>inService</administrative-state>
                <supporting-circuit-pack-name>%s</supporting-circuit-pack-name><supporting-port>%s</supporting-port>%s</interface>
                """.formatted(name, type, port.split("/")[0], port.split("/")[1], details));
    }

    public OpenRoadmEdits merge(String data) throws IOException, InterruptedException {
        session.edit(Xml.qualified("org-openroadm-device", OpenRoadmData.DEVICE, data));
        return this;
    }

    @Override
    public void close() {
        session.close();
    }
}
