package org.flexgrid.emulator.plant;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.FlowRule;

/** Follows light through the cross-connects as they stand. It knows nothing of intents or connections. */
public final class Tracer {
    private final Plant plant;
    private final Consumer<Unit> loadRules;

    /** {@code loadRules} brings a unit's rules up to date before they are looked at. */
    public Tracer(Plant plant, Consumer<Unit> loadRules) {
        this.plant = plant;
        this.loadRules = loadRules;
    }

    /** Installs or removes the rule by {@code change}. {@code darkened} hears of the transmitter whose light that stops. */
    public boolean change(
            Unit unit, FlowRule rule, BiPredicate<Unit, FlowRule> change, Consumer<ConnectPoint> darkened) {
        Optional<Beam> before =
                unit.crossConnect(rule).flatMap(old -> through(unit, old)).filter(Beam::isDelivered);
        boolean changed = change.test(unit, rule);
        before.filter(old -> from(old.transmitter()).noneMatch(old::arrivesLike))
                .map(Beam::transmitter)
                .ifPresent(darkened);
        return changed;
    }

    /** The beams of all the unit's transmitters. */
    Stream<Beam> from(Unit unit) {
        return beams(unit, unit.crossConnects());
    }

    private Stream<Beam> from(ConnectPoint transmitter) {
        Unit unit = plant.at(transmitter);
        return beams(unit, unit.entering(transmitter.port().toLong()));
    }

    private Stream<Beam> beams(Unit unit, List<CrossConnect> rules) {
        return rules.stream().filter(unit::sends).map(add -> follow(unit, add));
    }

    /** Goes back to the transmitter that feeds this cross-connect. Cross-connects that form a ring have none. */
    private Optional<Beam> through(Unit last, CrossConnect passed) {
        Unit unit = last;
        Optional<CrossConnect> rule = Optional.of(passed);
        Set<ConnectPoint> entered = new HashSet<>();
        for (long in = passed.in; rule.filter(unit::sends).isEmpty(); ) {
            ConnectPoint entry = new ConnectPoint(unit.id(), PortNumber.portNumber(in));
            Optional<Fibre> fibre = plant.fibreTo(entry).filter(any -> entered.add(entry));
            if (fibre.isEmpty()) {
                return Optional.empty();
            }
            unit = plant.at(fibre.get().from());
            loadRules.accept(unit);
            long out = fibre.get().from().port().toLong();
            rule = unit.feeding(out, passed.channel);
            if (rule.isEmpty() && unit.type() != Device.Type.OPTICAL_AMPLIFIER) {
                return Optional.empty();
            }
            in = rule.map(found -> found.in).orElse(Unit.otherAmplifierPort(out));
        }
        return Optional.of(follow(unit, rule.orElseThrow()));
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
            Optional<ConnectPoint> entry =
                    plant.fibreFrom(exit).filter(fibre -> !fibre.isCut()).map(Fibre::to);
            if (entry.isEmpty()) {
                return beam.lost("the fibre from port " + out + " is cut");
            }
            unit = plant.at(entry.get());
            loadRules.accept(unit);
            beam.reach(unit);
            Optional<Long> onward = unit.exit(entry.get().port().toLong(), add.channel);
            if (onward.isEmpty()) {
                return beam.lost("no rule passes it from port " + entry.get().port());
            }
            out = onward.get();
        }
        return beam.lost("the device is offline");
    }
}
