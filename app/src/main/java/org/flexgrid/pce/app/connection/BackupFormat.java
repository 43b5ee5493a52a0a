package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.app.inventory.PortPaths;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.plan.LightpathFormat;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.ServedDemand;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;
import org.onosproject.net.intent.Key;

/** A backup: each connection as it is stored, but at rest, and with names in place of device ids. */
public final class BackupFormat {
    private static final int VERSION = 1;

    private final Snapshot snapshot;
    private final OpticalTopology topology;
    private final BackupNames names;

    public BackupFormat(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.topology = snapshot.topology();
        this.names = new BackupNames(topology);
    }

    public ObjectNode write(List<Connection> connections) {
        return Json.object().put("formatVersion", VERSION).set("connections", Json.array(connections, this::write));
    }

    private ObjectNode write(Connection connection) {
        Request request = connection.request();
        List<Circuit> circuits = connection.placement().serving();
        List<List<String>> routes = circuits.stream().map(this::nodes).collect(toList());
        Demand demand = routes.isEmpty()
                ? request.demand()
                : request.demand().between(routes.get(0).get(0), Iterables.getLast(Iterables.getLast(routes)));
        ObjectNode json = Json.object().set("demand", DemandFormat.write(demand));
        request.ingress().ifPresent(port -> json.set("ingress", names.write(port)));
        request.egress().ifPresent(port -> json.set("egress", names.write(port)));
        request.transponders().forEach(device -> json.withArray("transponders").add(names.name(device)));
        request.hops()
                .forEach(hop -> json.withArray("hops")
                        .addObject()
                        .<ObjectNode>set("from", names.write(hop.src()))
                        .set("to", names.write(hop.dst())));
        request.channel().ifPresent(channel -> json.put("n", channel.n()).put("m", channel.m()));
        request.spacing().ifPresent(spacing -> json.put("spacing", spacing.name()));
        RequestFormat.writeStored(request, json);
        connection.placement().home().ifPresent(home -> ConnectionFormat.write(home, this::write, json));
        json.set("owner", ConnectionFormat.write(connection.owner()));
        connection.plan().ifPresent(plan -> json.put("plan", plan));
        json.put("created", connection.created().toString()).set("lightpaths", Json.array(circuits, this::write));
        ConnectionFormat.writeTrouble(
                connection.status(), json.put("state", connection.state().name()));
        return json.put("events", connection.history().count())
                .set("history", ConnectionFormat.write(connection.history()));
    }

    /** Under the names that they have now. */
    private List<String> nodes(Circuit circuit) {
        return Stream.concat(
                        Stream.of(circuit.hops().get(0).src()),
                        circuit.hops().stream().map(LinkKey::dst))
                .map(port -> circuit.nameOf(port.deviceId(), topology))
                .collect(toList());
    }

    private ObjectNode write(Circuit circuit) {
        List<LinkKey> hops = circuit.hops();
        Function<DeviceId, String> name =
                device -> topology.takesRules(device) ? names.name(device) : circuit.nameOf(device, topology);
        ObjectNode json = LightpathFormat.write(circuit.lightpath());
        json.set("route", Json.strings(nodes(circuit)));
        json.set(
                "links",
                Json.strings(IntStream.range(0, hops.size())
                        .mapToObj(hop -> names.link(hops.get(hop))
                                .orElse(circuit.lightpath().links().get(hop)))
                        .collect(toList())));
        for (ConnectPoint port : circuit.addDropPorts()) {
            ObjectNode end = BackupNames.write(name.apply(port.deviceId()), port);
            Optional.ofNullable(circuit.modeNotes().get(port)).ifPresent(note -> end.put("modeNote", note));
            json.set(port.equals(circuit.ingress()) ? "ingress" : "egress", end);
        }
        circuit.devices().stream()
                .filter(circuit.dialects()::containsKey)
                .forEach(device -> json.withArray("dialects")
                        .addObject()
                        .put("device", name.apply(device))
                        .put("dialect", circuit.dialect(device).name()));
        return json;
    }

    /** @throws InputException at the first thing that the network does not have */
    public List<Connection> read(Source file, ConnectionFormat format) {
        Element json = JsonReader.read(file);
        PlanFormat.requireVersion(json, VERSION);
        json.allowOnly(List.of("formatVersion", "connections"));
        Set<String> ids = new HashSet<>();
        List<Connection> connections = new ArrayList<>();
        for (Element entry : json.get("connections").items()) {
            Connection connection = read(entry, format);
            if (!ids.add(connection.id())) {
                throw entry.error("the id " + Words.quote(connection.id()) + " is used twice.");
            }
            connections.add(connection);
        }
        return connections;
    }

    private Connection read(Element json, ConnectionFormat format) {
        json.allowOnly(List.of(
                "demand",
                "ingress",
                "egress",
                "transponders",
                "hops",
                "n",
                "m",
                "spacing",
                "labels",
                "revertive",
                "origin",
                "home",
                "owner",
                "plan",
                "created",
                "lightpaths",
                "state",
                "reason",
                "message",
                "dark",
                "events",
                "history"));
        Request request = new Request(
                DemandFormat.readStored(List.of(json.get("demand"))).get(0),
                json.find("ingress").map(names::port),
                json.find("egress").map(names::port),
                json.itemsOf("hops").stream()
                        .map(hop -> LinkKey.linkKey(names.port(hop.get("from")), names.port(hop.get("to"))))
                        .collect(toList()),
                ConnectionFormat.readChannel(json),
                json.itemsOf("transponders").stream().map(names::device).collect(toList()),
                json.find("spacing").map(spacing -> spacing.choice(ChannelSpacing.class)));
        Owner owner = format.readOwner(json.get("owner"));
        List<Circuit> circuits = json.get("lightpaths").items().stream()
                .map(lightpath -> readCircuit(lightpath, request.demand()))
                .collect(toList());
        Connection connection = new Connection(
                new Connection(
                        RequestFormat.readStored(json, request),
                        owner,
                        json.find("plan").map(Element::text),
                        ConnectionFormat.readTime(json.get("created"))),
                Placement.at(circuits).with(readHome(json, request.demand())),
                ConnectionFormat.readStatus(json),
                Optional.empty(),
                Connection.Removal.NONE,
                ConnectionFormat.readHistory(json));
        requireWhole(connection, json);
        return connection;
    }

    /** A home on a link that the network no longer has is left out, since the connection does without it. */
    private Optional<Home> readHome(Element json, Demand demand) {
        try {
            return ConnectionFormat.readHome(json, lightpath -> readCircuit(lightpath, demand))
                    .filter(home -> !home.circuits().isEmpty());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The file may have been edited. */
    private static void requireWhole(Connection connection, Element json) {
        Request request = connection.request();
        List<Lightpath> lightpaths =
                connection.circuits().stream().map(Circuit::lightpath).collect(toList());
        if (connection.state() == State.PENDING) {
            throw json.get("state").invalid("UP, DEGRADED or DOWN");
        }
        if (connection.owner().isUs()
                ? !connection
                        .key()
                        .equals(Key.of(connection.id(), connection.owner().application()))
                : request.fixedPorts().size() < 2) {
            throw json.get("owner")
                    .error(
                            "the key of one of our own connections is its id, and another application's intent has an ingress and an egress.");
        }
        if (lightpaths.isEmpty()
                ? connection.owner().isUs()
                : !ServedDemand.chains(lightpaths).stream()
                        .allMatch(chain ->
                                chain.get(0).source().equals(request.demand().source())
                                        && Iterables.getLast(chain)
                                                .target()
                                                .equals(request.demand().target()))) {
            throw json.get("lightpaths")
                    .error("the lightpaths of " + Words.quote(connection.id())
                            + " do not lead from its source to its target.");
        }
    }

    private Circuit readCircuit(Element json, Demand demand) {
        Lightpath lightpath = LightpathFormat.read(json, id -> demand.direction());
        List<String> route = lightpath.route();
        int hops = route.size() - 1;
        if (!lightpath.demand().equals(demand.id())
                || lightpath.direction() != demand.direction()
                || lightpath.links().size() != hops) {
            throw json.error("a lightpath has the id and the direction of its demand, and a link for each hop.");
        }
        json.locate(() -> {
            snapshot.band().requireHolds(lightpath.channel());
            return lightpath;
        });
        List<Fibre> lit = new ArrayList<>();
        for (int way = 0; way < (lightpath.direction() == Direction.BOTH ? 2 : 1); way++) {
            for (int hop = 0; hop < hops; hop++) {
                lit.add(names.fibre(
                        lightpath.links().get(hop), route.get(hop + way), route.get(hop + 1 - way), json.get("links")));
            }
        }
        AddDrop source = names.addDrop(json.get("ingress"), lightpath.source());
        AddDrop target = names.addDrop(json.get("egress"), lightpath.target());
        Map<ConnectPoint, String> modeNotes = new HashMap<>();
        json.get("ingress").fields().stream()
                .filter(BackupFormat::isModeNote)
                .forEach(note -> modeNotes.put(source.port(), note.rawText()));
        json.get("egress").fields().stream()
                .filter(BackupFormat::isModeNote)
                .forEach(note -> modeNotes.put(target.port(), note.rawText()));
        Map<DeviceId, Dialect> dialects = new HashMap<>();
        json.itemsOf("dialects")
                .forEach(entry -> dialects.put(
                        names.device(entry.get("device")), entry.get("dialect").choice(Dialect.class)));
        if (!dialects.values().stream().allMatch(dialect -> dialect.grid().has(lightpath.channel()))) {
            throw json.get("dialects")
                    .error("a device of that dialect cannot be given the channel " + lightpath.channel() + ".");
        }
        return new Circuit(
                lightpath.countedIn(snapshot.band()),
                source.port(),
                target.port(),
                PortPaths.of(source, lit, hops, target, topology),
                source.transceiver().facing(target.transceiver()).accessKm(),
                modeNotes,
                dialects);
    }

    /** A note is empty where the mode was set, and would then count as absent. */
    private static boolean isModeNote(Element field) {
        return field.key().equals("modeNote");
    }
}
