package org.flexgrid.pce.app.connection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;
import org.onosproject.net.PortNumber;

/** The names under which a backup has devices, ports and links, since a rebuilt controller may give them other ids. */
final class BackupNames {
    private final OpticalTopology topology;
    private final Map<String, Set<DeviceId>> devices = new HashMap<>();
    private final Map<LinkKey, String> linkOfFibre = new HashMap<>();

    private final Map<List<String>, List<Fibre>> fibresBetween = new HashMap<>();

    BackupNames(OpticalTopology topology) {
        this.topology = topology;
        topology.roadms().stream()
                .flatMap(roadm -> Stream.concat(
                        Stream.of(roadm.id()),
                        roadm.ends().stream().map(end -> end.port().deviceId())))
                .forEach(device -> devices.computeIfAbsent(topology.name(device), name -> new HashSet<>())
                        .add(device));
        topology.links()
                .forEach((id, fibres) -> fibres.forEach(fibre -> {
                    linkOfFibre.put(fibre.ends(), id);
                    fibresBetween
                            .computeIfAbsent(
                                    List.of(
                                            topology.name(fibre.ends().src().deviceId()),
                                            topology.name(fibre.ends().dst().deviceId())),
                                    ends -> new ArrayList<>())
                            .add(fibre);
                }));
    }

    /** Its id, where it has no name of its own. */
    String name(DeviceId device) {
        String name = topology.name(device);
        return devices.getOrDefault(name, Set.of()).equals(Set.of(device)) ? name : device.toString();
    }

    DeviceId device(Element name) {
        Set<DeviceId> named = devices.getOrDefault(name.text(), Set.of());
        if (named.size() == 1) {
            return named.iterator().next();
        }
        return Points.parse(name.text() + "/0")
                .filter(any -> name.text().contains(":"))
                .map(ConnectPoint::deviceId)
                .orElseThrow(() -> name.error("no device is named " + Words.quote(name.text()) + "."
                        + Words.didYouMean(name.text(), devices.keySet())));
    }

    ObjectNode write(ConnectPoint port) {
        return write(name(port.deviceId()), port);
    }

    static ObjectNode write(String device, ConnectPoint port) {
        return Json.object().put("device", device).put("port", port.port().toLong());
    }

    ConnectPoint port(Element json) {
        return new ConnectPoint(
                device(json.get("device")),
                PortNumber.portNumber(json.get("port").longInteger()));
    }

    /** One that is down counts. */
    AddDrop addDrop(Element json, String node) {
        return topology.addDrop(port(json))
                .filter(end -> topology.name(end.roadm()).equals(node))
                .orElseThrow(() -> json.error("port " + json.get("port").text() + " of "
                        + Words.quote(json.get("device").text()) + " is no add/drop port of " + Words.quote(node)
                        + "."));
    }

    Optional<String> link(LinkKey fibre) {
        return Optional.ofNullable(linkOfFibre.get(fibre));
    }

    /** A link with no id of its own is named after its ends, in an order that depends on their device ids. */
    Fibre fibre(String link, String from, String to, Element where) {
        List<Fibre> between = fibresBetween.getOrDefault(List.of(from, to), List.of());
        return between.stream()
                .filter(fibre -> link.equals(linkOfFibre.get(fibre.ends()))
                        || (between.size() == 1
                                && Set.of(from + "-" + to, to + "-" + from).contains(link)))
                .findFirst()
                .orElseThrow(() -> where.error("the network has no link " + Words.quote(link) + " from "
                        + Words.quote(from) + " to " + Words.quote(to)
                        + ". If it is cut, repair it, or take this connection out of the file."));
    }
}
