package org.flexgrid.pce.app.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.report.FibreSpectrum;
import org.flexgrid.pce.app.report.LinkReport;
import org.flexgrid.pce.app.report.NetworkReport;
import org.flexgrid.pce.app.report.NodeReport;
import org.flexgrid.pce.app.report.SlotRange;
import org.flexgrid.pce.app.report.SpectrumReport;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.network.LinkFormat;
import org.flexgrid.pce.format.network.NetworkFormat;

/** Writes the network and its spectrum as REST and the shell give them. The nodes and links read as a network file does. */
public final class NetworkJson {
    private NetworkJson() {}

    public static ObjectNode of(NetworkReport network) {
        ObjectNode json = Json.object()
                .put("ready", network.isReady())
                .put("policy", network.configuration().policy().name())
                .put("prefer", Words.label(network.configuration().profile().preference()));
        json.set("profile", ProfileFormat.write(network.configuration().statedProfile()));
        json.set("nodes", Json.array(network.nodes(), NetworkJson::node));
        json.set("links", Json.array(network.links(), NetworkJson::link));
        json.set("singlePointsOfFailure", NetworkFormat.write(network.singlePointsOfFailure()));
        json.set("warnings", Json.strings(network.warnings()));
        json.put("controller", network.controller());
        network.leader().ifPresent(leader -> json.put("leader", leader));
        return json;
    }

    private static ObjectNode node(NodeReport node) {
        Roadm roadm = node.roadm();
        ObjectNode json = NetworkFormat.write(roadm.node())
                .put("name", roadm.name())
                .put("device", roadm.id().toString())
                .put("available", roadm.isAvailable())
                .put("drained", node.isDrained())
                .put("dialect", Words.label(node.dialect()));
        roadm.groups()
                .names()
                .forEach(name -> json.withArray("addDropGroupNames").add(name));
        node.transponders().forEach(transponder -> {
            json.withArray("transponders").add(transponder.getKey());
            json.withArray("transponderDialects").add(Words.label(transponder.getValue()));
        });
        return json.put("freePorts", node.freePorts()).put("freeRegenerators", node.freeRegenerators());
    }

    private static ObjectNode link(LinkReport link) {
        List<Fibre> fibres = link.fibres();
        Fibre out = fibres.get(0);
        ObjectNode json =
                Json.object().put("id", link.id()).put("source", link.source()).put("target", link.target());
        out.lengthKm().ifPresent(km -> json.put("distance", Json.rounded(km)));
        fibres.get(fibres.size() - 1).lengthKm().stream()
                .filter(km -> km != out.lengthKm().orElse(km))
                .forEach(km -> json.put("distanceBack", Json.rounded(km)));
        return LinkFormat.write(out.traits(), json)
                .put("lengthSource", Words.label(out.lengthSource()))
                .put("state", link.state().name())
                .put("drained", link.isDrained())
                .put("twoWay", fibres.size() > 1)
                .put("sourcePort", Points.text(out.ends().src()))
                .put("targetPort", Points.text(out.ends().dst()));
    }

    public static ObjectNode of(SpectrumReport spectrum) {
        return Json.object()
                .put("lowestTHz", spectrum.band().lowestTHz())
                .put("slots", spectrum.band().slots())
                .set(
                        "links",
                        Json.array(
                                spectrum.links().entrySet(),
                                link -> Json.object()
                                        .put("id", link.getKey())
                                        .set("fibres", Json.array(link.getValue(), NetworkJson::fibre))));
    }

    private static ObjectNode fibre(FibreSpectrum fibre) {
        return Json.object()
                .put("source", fibre.source())
                .put("target", fibre.target())
                .put("usedSlots", fibre.usedSlots())
                .put("widestFreeRun", fibre.widestFreeRun())
                .set("ranges", Json.array(fibre.ranges(), NetworkJson::range));
    }

    private static ObjectNode range(SlotRange range) {
        ObjectNode json = Json.object()
                .put("firstSlot", range.firstSlot())
                .put("slots", range.slots())
                .put("use", Words.label(range.use()));
        range.connection().ifPresent(id -> json.put("connection", id));
        return json;
    }
}
