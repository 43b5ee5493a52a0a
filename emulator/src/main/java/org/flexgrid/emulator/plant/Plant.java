package org.flexgrid.emulator.plant;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.network.Network;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.OchSignal;
import org.onosproject.net.PortNumber;

/** The emulated devices and the fibres between them. */
public final class Plant {
    /** The scheme of the device ids. */
    public static final String SCHEME = "emulator";

    public static final Plant EMPTY =
            new Plant(Network.builder().build(), new Equipment(Element.of("nothing", Map.of())), 1);

    private static final Duration LATENESS = Duration.ofSeconds(20);

    private final Network network;
    private final Equipment equipment;
    private final List<Unit> units;
    private final Map<DeviceId, Unit> unitById;
    private final Map<ConnectPoint, Fibre> fibreFrom = new LinkedHashMap<>();
    private final long builtNanos = System.nanoTime();

    /** {@code firstDevice} is the number in the first device id. */
    public Plant(Network network, Equipment equipment, int firstDevice) {
        Assembly assembly = new Assembly(network, equipment, firstDevice);
        this.network = network;
        this.equipment = equipment;
        this.units = List.copyOf(assembly.units);
        this.unitById = units.stream().collect(toMap(Unit::id, unit -> unit));
        assembly.fibres.forEach(fibre -> fibreFrom.put(fibre.from(), fibre));
    }

    public Network network() {
        return network;
    }

    public Equipment equipment() {
        return equipment;
    }

    /** The ROADMs first. */
    public List<Unit> units() {
        return units;
    }

    public Optional<Unit> unit(DeviceId id) {
        return Optional.ofNullable(unitById.get(id));
    }

    /** @throws InputException where no unit has the name */
    public Unit named(String name) {
        return units.stream()
                .filter(unit -> unit.name().equals(name))
                .findFirst()
                .orElseGet(() -> units.get(network.node(network.resolve(name))));
    }

    /** What the port's LambdaQuery answers now. An add/drop port is colourless, so it has no slices of its own to reserve. */
    public Set<OchSignal> lambdas(Unit unit, long port) {
        if (!unit.has(port, Socket.Role.LINE) || !answers(unit)) {
            return Set.of();
        }
        return unit.lambdas() == Equipment.Lambdas.CHANNELS
                ? unit.socket(port).band().channels()
                : unit.socket(port).band().slices();
    }

    public boolean answers(Unit unit) {
        return unit.lambdas() != Equipment.Lambdas.NONE
                && (unit.lambdas() != Equipment.Lambdas.LATE || System.nanoTime() - builtNanos > LATENESS.toNanos());
    }

    public Collection<Fibre> fibres() {
        return Collections.unmodifiableCollection(fibreFrom.values());
    }

    /** Whether light that enters the fibre leaves it, into a working unit. */
    public boolean isLit(Fibre fibre) {
        return !fibre.isCut() && at(fibre.from()).isOnline() && at(fibre.to()).isOnline();
    }

    public Unit at(ConnectPoint point) {
        return requireNonNull(unitById.get(point.deviceId()));
    }

    /** Follows each transmitter through the cross-connects as they stand. It knows nothing of intents or connections. */
    public List<Beam> light() {
        return units.stream()
                .flatMap(unit ->
                        unit.crossConnects().stream().filter(unit::sends).map(add -> follow(unit, add)))
                .collect(toList());
    }

    /** No beam can circle for ever: a second way into a port at its frequency is an overlap, which a WSS refuses. */
    private Beam follow(Unit first, CrossConnect add) {
        Beam beam = new Beam(new ConnectPoint(first.id(), PortNumber.portNumber(add.in)), add.channel);
        beam.reach(first);
        Unit unit = first;
        long out = add.out;
        for (boolean isSent = false; unit.isOnline(); isSent = true) {
            ConnectPoint exit = new ConnectPoint(unit.id(), PortNumber.portNumber(out));
            if (unit.has(out, Socket.Role.ADD_DROP) || (isSent && unit.has(out, Socket.Role.TRANSCEIVER))) {
                return beam.deliveredAt(exit);
            }
            Fibre fibre = fibreFrom.get(exit);
            if (fibre == null || fibre.isCut()) {
                return beam.lost("the fibre from port " + out + " is cut");
            }
            unit = at(fibre.to());
            beam.reach(unit);
            Optional<Long> onward = unit.exit(fibre.to().port().toLong(), add.channel);
            if (onward.isEmpty()) {
                return beam.lost("no rule passes it from port " + fibre.to().port());
            }
            out = onward.get();
        }
        return beam.lost("the device is offline");
    }
}
