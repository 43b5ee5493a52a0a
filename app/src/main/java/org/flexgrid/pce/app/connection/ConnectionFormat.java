package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.app.event.ConnectionEvent;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.spectrum.Channel;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.DeviceId;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.intent.Intent;

/** A connection as it is stored: JSON with a format version, which no class's layout can break. */
public final class ConnectionFormat {
    /** A record that needs nothing of version 2 is written as 1, which the first release can read. */
    private static final int VERSION = 2;

    private static final Set<MoveInProgress.Purpose> FIRST_PURPOSES =
            EnumSet.range(MoveInProgress.Purpose.RESTORATION, MoveInProgress.Purpose.UNDO);
    private static final Set<MoveInProgress.Phase> FIRST_PHASES =
            EnumSet.range(MoveInProgress.Phase.RESERVING, MoveInProgress.Phase.LIGHTING);
    private static final Set<ConnectionEvent.Type> FIRST_EVENTS =
            EnumSet.range(ConnectionEvent.Type.CREATED, ConnectionEvent.Type.REMOVED);

    private final Function<String, ApplicationId> applications;

    /** Applications are stored by name, since their numbers are local to a cluster. */
    public ConnectionFormat(Function<String, ApplicationId> applications) {
        this.applications = applications;
    }

    public static String write(Connection connection) {
        ObjectNode json = Json.object()
                .put("formatVersion", needsVersion2(connection) ? VERSION : 1)
                .put("created", connection.created().toString());
        json.set("request", write(connection.request()));
        json.set("owner", write(connection.owner()));
        connection.plan().ifPresent(plan -> json.put("plan", plan));
        write(connection.placement(), json);
        json.put("state", connection.state().name())
                .put("removal", connection.removal().name());
        writeTrouble(connection.status(), json);
        connection
                .failedMove()
                .ifPresent(failedMove -> write(failedMove.cause(), json.putObject("setback"))
                        .set(
                                "refusing",
                                Json.strings(failedMove.refusing().stream()
                                        .map(DeviceId::toString)
                                        .collect(toList()))));
        if (connection.isRecovered()) {
            json.put("recovered", true);
        }
        json.put("events", connection.history().count()).set("history", write(connection.history()));
        return json.toString();
    }

    static void writeTrouble(Status status, ObjectNode into) {
        status.cause().ifPresent(cause -> write(cause, into));
        status.dark().forEach(index -> into.withArray("dark").add(index));
    }

    private static boolean needsVersion2(Connection connection) {
        return connection.request().spacing().isPresent()
                || connection.request().demand().priority() != 0
                || !connection.request().labels().equals(Labels.NONE)
                || connection.request().isRevertive()
                || connection.request().origin().isPresent()
                || !connection.request().demand().constraints().leaveBy().isEmpty()
                || connection
                        .placement()
                        .move()
                        .filter(move -> !FIRST_PURPOSES.contains(move.purpose())
                                || !FIRST_PHASES.contains(move.phase())
                                || move.behind().size() + move.ahead().size() > 1)
                        .isPresent()
                || !connection.history().entries().stream()
                        .map(History.Entry::event)
                        .allMatch(FIRST_EVENTS::contains)
                || connection.request().demand().constraints().maxCarriers().isPresent()
                || connection.placement().claims().stream()
                        .anyMatch(circuit -> !circuit.dialects().isEmpty());
    }

    private static ObjectNode write(Cause cause, ObjectNode into) {
        return into.put("reason", cause.reason()).put("message", cause.message());
    }

    private static Cause readCause(Element json) {
        return new Cause(json.get("reason").text(), json.get("message").rawText());
    }

    private static void write(Placement placement, ObjectNode into) {
        into.set("circuits", Json.array(placement.circuits(), CircuitFormat::write));
        placement.move().ifPresent(move -> write(move, into.putObject("change")));
        placement.leftovers().forEach(circuit -> into.withArray("leftovers").add(CircuitFormat.write(circuit)));
        placement.home().ifPresent(home -> write(home, CircuitFormat::write, into));
    }

    static void write(Home home, Function<Circuit, JsonNode> circuits, ObjectNode into) {
        ObjectNode json = into.putObject("home").set("lightpaths", Json.array(home.circuits(), circuits));
        home.obstacle().ifPresent(cause -> write(cause, json));
    }

    static Optional<Home> readHome(Element json, Function<Element, Circuit> circuits) {
        return json.find("home")
                .map(home -> new Home(
                        home.get("lightpaths").items().stream().map(circuits).collect(toList()),
                        home.find("reason").map(reason -> readCause(home))));
    }

    private static void write(MoveInProgress move, ObjectNode into) {
        into.put("purpose", move.purpose().name())
                .put("phase", move.phase().name())
                .set("from", Json.array(move.from(), CircuitFormat::write));
        move.behind()
                .subList(0, move.behind().size() - 1)
                .forEach(stop -> into.withArray("before").add(Json.array(stop, CircuitFormat::write)));
        move.ahead().forEach(stop -> into.withArray("after").add(Json.array(stop, CircuitFormat::write)));
        move.order().request().ifPresent(request -> into.set("request", write(request)));
        writeUser(move.order().user(), into);
    }

    private static ObjectNode writeUser(String user, ObjectNode into) {
        return user.isEmpty() ? into : into.put("user", user);
    }

    private static String readUser(Element json) {
        return json.find("user").map(Element::rawText).orElse("");
    }

    private static Placement readPlacement(Element json) {
        return new Placement(
                readCircuits(json, "circuits"),
                json.find("change").map(ConnectionFormat::readMove),
                readCircuits(json, "leftovers"),
                readHome(json, CircuitFormat::read));
    }

    private static MoveInProgress readMove(Element json) {
        return new MoveInProgress(
                new MoveOrder(
                        json.get("purpose").choice(MoveInProgress.Purpose.class),
                        readUser(json),
                        json.find("request").map(ConnectionFormat::readRequest)),
                json.get("phase").choice(MoveInProgress.Phase.class),
                Stream.concat(readStops(json, "before"), Stream.of(readCircuits(json, "from")))
                        .collect(toList()),
                readStops(json, "after").collect(toList()));
    }

    private static Stream<List<Circuit>> readStops(Element json, String key) {
        return json.itemsOf(key).stream()
                .map(stop -> stop.items().stream().map(CircuitFormat::read).collect(toList()));
    }

    private static List<Circuit> readCircuits(Element json, String key) {
        return json.itemsOf(key).stream().map(CircuitFormat::read).collect(toList());
    }

    static Status readStatus(Element json) {
        return new Status(
                json.get("state").choice(State.class),
                json.find("reason").map(reason -> readCause(json)),
                json.itemsOf("dark").stream()
                        .map(index -> (int) index.longInteger())
                        .collect(toList()));
    }

    static Instant readTime(Element time) {
        try {
            return Instant.parse(time.text());
        } catch (java.time.DateTimeException e) {
            throw time.invalid("a time such as 2026-01-31T12:00:00Z");
        }
    }

    static Optional<Channel> readChannel(Element json) {
        return json.find("n")
                .map(n -> new Channel((int) n.longInteger(), json.get("m").integer(1, Integer.MAX_VALUE)));
    }

    static History readHistory(Element json) {
        return new History(
                json.itemsOf("history").stream()
                        .map(entry -> new History.Entry(
                                readTime(entry.get("time")),
                                entry.get("event").choice(ConnectionEvent.Type.class),
                                entry.get("message").rawText(),
                                readUser(entry)))
                        .collect(toList()),
                json.find("events").map(Element::longInteger).orElse(0L));
    }

    /** Whether it is a connection at all, or something from a later release. */
    public static boolean isOne(Element json) {
        return (json.find("request").isPresent() && json.find("owner").isPresent())
                || json.find("formatVersion")
                        .filter(version -> version.longInteger() > VERSION)
                        .isPresent();
    }

    public Connection read(String stored) {
        Element json = JsonReader.read(Source.of("a stored connection", stored));
        PlanFormat.requireVersion(json, VERSION);
        Connection origin = new Connection(
                readRequest(json.get("request")),
                readOwner(json.get("owner")),
                json.find("plan").map(Element::text),
                readTime(json.get("created")));
        return new Connection(
                        origin,
                        readPlacement(json),
                        readStatus(json),
                        json.find("setback")
                                .map(failedMove -> new FailedMove(
                                        readCause(failedMove), CircuitFormat.readDevices(failedMove, "refusing"))),
                        json.get("removal").choice(Connection.Removal.class),
                        readHistory(json))
                .recovered(json.find("recovered").map(Element::flag).orElse(false));
    }

    private static ObjectNode write(Request request) {
        ObjectNode json = Json.object().set("demand", DemandFormat.write(request.demand()));
        request.ingress().ifPresent(port -> json.put("ingress", Points.text(port)));
        request.egress().ifPresent(port -> json.put("egress", Points.text(port)));
        request.channel().ifPresent(channel -> json.put("n", channel.n()).put("m", channel.m()));
        request.spacing().ifPresent(spacing -> json.put("spacing", spacing.name()));
        request.transponders().forEach(device -> json.withArray("transponders").add(device.toString()));
        return RequestFormat.writeStored(request, json).set("hops", CircuitFormat.writeHops(request.hops()));
    }

    private static Request readRequest(Element json) {
        return RequestFormat.readStored(
                json,
                new Request(
                        DemandFormat.readStored(List.of(json.get("demand"))).get(0),
                        json.find("ingress").map(Points::read),
                        json.find("egress").map(Points::read),
                        CircuitFormat.readHops(json, "hops"),
                        readChannel(json),
                        CircuitFormat.readDevices(json, "transponders"),
                        json.find("spacing").map(spacing -> ChannelSpacing.valueOf(spacing.text()))));
    }

    static ObjectNode write(Owner owner) {
        return Json.object()
                .put("application", owner.application().name())
                .put("keyApplication", owner.keyApplication().name())
                .put("key", owner.key().toString())
                .put("numericKey", owner.hasNumericKey())
                .put("priority", owner.priority())
                .put("signalType", owner.signalType().name());
    }

    Owner readOwner(Element json) {
        boolean isNumeric = json.get("numericKey").flag();
        if (isNumeric && !json.get("key").rawText().matches("0x\\p{XDigit}{1,16}")) {
            throw json.get("key").invalid("a hexadecimal number such as 0x2a");
        }
        ApplicationId keyApplication =
                applications.apply(json.get("keyApplication").rawText());
        return new Owner(
                applications.apply(json.get("application").rawText()),
                keyApplication,
                Owner.key(json.get("key").rawText(), isNumeric, keyApplication),
                json.get("priority").integer(Intent.MIN_PRIORITY, Intent.MAX_PRIORITY),
                json.get("signalType").choice(OduSignalType.class));
    }

    /** Users see a history in the form in which it is stored. */
    public static ArrayNode write(History history) {
        return Json.array(
                history.entries(),
                entry -> writeUser(
                        entry.user(),
                        Json.object()
                                .put("time", entry.time().toString())
                                .put("event", entry.event().name())
                                .put("message", entry.message())));
    }
}
