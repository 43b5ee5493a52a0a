package org.flexgrid.pce.app.topology;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Names;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;

/** Tells which node, link, transponder or add/drop port a user means. Immutable. */
public final class Directory implements Names {
    private final OpticalTopology topology;
    private final Map<String, Roadm> byName;
    private final Map<String, List<AddDrop>> byDevice = new HashMap<>();

    Directory(OpticalTopology topology) {
        this.topology = topology;
        this.byName = topology.roadms().stream().collect(toMap(Roadm::name, roadm -> roadm));
        for (Roadm roadm : topology.roadms()) {
            Stream.of(roadm.id().toString(), roadm.name())
                    .forEach(name -> byDevice.putIfAbsent(name, new ArrayList<>()));
            roadm.ends()
                    .forEach(end -> Stream.of(
                                    end.port().deviceId().toString(),
                                    end.isOnTransponder() ? end.deviceName() : roadm.name())
                            .distinct()
                            .forEach(name -> byDevice.computeIfAbsent(name, key -> new ArrayList<>())
                                    .add(end)));
        }
    }

    /** By a ROADM's or a transponder's name or device id, or by an add/drop port. */
    @Override
    public String resolve(String typed) {
        if (byName.containsKey(typed)) {
            return typed;
        }
        return port(typed)
                .or(() -> transponderPorts(typed).stream().findFirst().map(AddDrop::port))
                .map(topology::nodeOf)
                .or(() -> topology.roadms().stream()
                        .filter(roadm -> roadm.id().toString().equalsIgnoreCase(typed))
                        .map(Roadm::name)
                        .findFirst())
                .orElseGet(() -> topology.network().resolve(typed));
    }

    /** Links that are down count too. */
    @Override
    public String resolveNodeOrLink(String typed) {
        return Names.nodeOrLink(
                typed,
                this::resolve,
                topology.links().entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey,
                                link -> Stream.of(
                                                link.getValue().get(0).ends().src(),
                                                link.getValue().get(0).ends().dst())
                                        .map(topology::nodeOf)
                                        .collect(toList()))));
    }

    /** A link's id. Links that are down count too. */
    public String resolveLink(String typed) {
        String id = resolveNodeOrLink(typed);
        if (!topology.links().containsKey(id)) {
            throw new InputException(Words.quote(typed) + " is a node, and no link.");
        }
        return id;
    }

    /** The transponder that the text names as a whole. */
    public Optional<DeviceId> transponder(String typed) {
        return transponderPorts(typed).stream()
                .map(end -> end.port().deviceId())
                .findFirst();
    }

    private List<AddDrop> transponderPorts(String typed) {
        List<AddDrop> ports = byName.containsKey(typed)
                ? List.of()
                : byDevice.getOrDefault(typed, List.of()).stream()
                        .filter(AddDrop::isOnTransponder)
                        .collect(toList());
        if (ports.stream()
                        .map(end -> List.of(end.roadm(), end.port().deviceId()))
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(Words.quote(typed)
                    + " is several transponders, or leads to several ROADMs. Name one of its ports, such as "
                    + Points.text(ports.get(0).port()) + ".");
        }
        return ports;
    }

    /** The add/drop port that the text names, as a device and a port's number or name; empty where it names something else. */
    public Optional<ConnectPoint> port(String typed) {
        for (int slash = typed.lastIndexOf('/');
                slash > 0 && !byDevice.containsKey(typed);
                slash = typed.lastIndexOf('/', slash - 1)) {
            String device = typed.substring(0, slash);
            String port = typed.substring(slash + 1);
            List<AddDrop> ends = byDevice.get(device);
            if (ends != null) {
                return Optional.of(ends.stream()
                        .filter(end -> end.isNamed(port)
                                || port.equals(String.valueOf(end.port().port().toLong())))
                        .map(end -> requireAddDrop(end.port()))
                        .findFirst()
                        .orElseThrow(() -> noPort(resolveDevice(device), port)));
            }
        }
        return Optional.empty();
    }

    private String resolveDevice(String device) {
        return topology.roadms().stream()
                .filter(roadm -> roadm.id().toString().equals(device))
                .map(Roadm::name)
                .findFirst()
                .orElse(device);
    }

    /** The port by which the add/drop port is known, given that or the one that receives. */
    public ConnectPoint requireAddDrop(ConnectPoint point) {
        if (!byDevice.containsKey(point.deviceId().toString())) {
            throw new InputException("no ROADM or transponder has the device id "
                    + Words.quote(point.deviceId().toString()) + ".");
        }
        return topology.addDrop(point)
                .filter(end -> requireNonNull(byName.get(topology.name(end.roadm())))
                        .addDropPorts()
                        .contains(end))
                .map(AddDrop::port)
                .orElseThrow(() -> noPort(
                        topology.name(point.deviceId()),
                        String.valueOf(point.port().toLong())));
    }

    private static InputException noPort(String device, String port) {
        return new InputException(device + " has no enabled add/drop port " + Words.printable(port)
                + ". Name one of type OCH, or a transponder's line port.");
    }
}
