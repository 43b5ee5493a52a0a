package org.flexgrid.emulator.plant;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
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
    private final Map<ConnectPoint, Fibre> fibreTo = new HashMap<>();
    private final long builtNanos = System.nanoTime();

    /** {@code firstDevice} is the number in the first device id. */
    public Plant(Network network, Equipment equipment, int firstDevice) {
        Assembly assembly = new Assembly(network, equipment, firstDevice);
        this.network = network;
        this.equipment = equipment;
        this.units = List.copyOf(assembly.units);
        this.unitById = units.stream().collect(toMap(Unit::id, unit -> unit));
        assembly.fibres.forEach(fibre -> fibreFrom.put(fibre.from(), fibre));
        assembly.fibres.forEach(fibre -> fibreTo.put(fibre.to(), fibre));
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

    /** Whether ONOS learns of its rules only by asking, as with every stock driver. */
    public boolean isPolled(Unit unit) {
        return equipment.has("pollOnly") || unit.dialect() != Dialect.FLEXGRID;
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

    Optional<Fibre> fibreFrom(ConnectPoint port) {
        return Optional.ofNullable(fibreFrom.get(port));
    }

    public Optional<Fibre> fibreTo(ConnectPoint port) {
        return Optional.ofNullable(fibreTo.get(port));
    }

    /** False where a fibre leads to the port, and brings no light. */
    public boolean hasSignal(ConnectPoint port) {
        return fibreTo(port).map(this::isLit).orElse(true);
    }

    /** The beam of each transmitter. */
    public List<Beam> light() {
        Tracer tracer = new Tracer(this, unit -> {});
        return units.stream().flatMap(unit -> tracer.from(unit)).collect(toList());
    }
}
