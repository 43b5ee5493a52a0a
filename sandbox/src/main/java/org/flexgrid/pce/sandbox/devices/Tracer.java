package org.flexgrid.pce.sandbox.devices;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.flexgrid.pce.format.Json;

/** Follows light through cross-connects and fibres, whichever model described them, and collects the faults. */
final class Tracer {
    private final Map<String, List<CrossConnect>> byDevice = new HashMap<>();
    private final Map<Port, Port> fibres = new HashMap<>();
    private final Set<Port> drops = new HashSet<>();
    private final Set<String> faults = new LinkedHashSet<>();

    record Port(String device, String name) {
        @Override
        public String toString() {
            return device + "/" + name;
        }
    }

    /** One way through a ROADM, for any signal within {@code passes}. Its {@code slots} are its media channels. */
    record CrossConnect(
            String name, Port in, Port out, Passband passes, List<Passband> slots, Optional<String> blockage) {}

    /** It ends at {@code end}, unless it was {@code lost}. */
    record Beam(Port transmitter, List<String> route, Passband slot, Port end, Optional<String> lost) {
        Beam lostAt(Port place, String cause) {
            return new Beam(transmitter, route, slot, place, Optional.of("at " + place.device() + ", " + cause));
        }

        Beam between(Port first, Port last) {
            return new Beam(first, route, slot, last, lost);
        }

        ObjectNode toJson() {
            ObjectNode json = Json.object().set("route", Json.strings(route));
            json.put("n", slot.n())
                    .put("m", slot.m())
                    .put("delivered", lost.isEmpty())
                    .put("transmitter", transmitter.toString());
            return lost.isEmpty() ? json.put("receiver", end.toString()) : json.put("lost", lost.get());
        }
    }

    static <T> void eachPair(List<T> items, BiConsumer<T, T> check) {
        for (int i = 0; i < items.size(); i++) {
            for (int j = i + 1; j < items.size(); j++) {
                check.accept(items.get(i), items.get(j));
            }
        }
    }

    void fault(String device, String cause) {
        faults.add(device + ": " + cause + ".");
    }

    Collection<String> faults() {
        return faults;
    }

    void addRoadm(String device, List<CrossConnect> crossConnects) {
        byDevice.put(device, crossConnects);
        eachPair(crossConnects, (one, other) -> {
            boolean sharesInput = one.in().equals(other.in());
            if ((sharesInput || one.out().equals(other.out())) && one.passes().overlaps(other.passes())) {
                fault(
                        device,
                        one.name() + " and " + other.name() + " overlap on "
                                + (sharesInput ? one.in() : one.out()).name());
            }
        });
    }

    void addFibre(Port from, Port to) {
        fibres.put(from, to);
    }

    void addDrop(Port port) {
        drops.add(port);
    }

    Optional<CrossConnect> passing(Port in, Passband signal) {
        return byDevice.getOrDefault(in.device(), List.of()).stream()
                .filter(way -> way.in().equals(in) && way.passes().contains(signal))
                .findFirst();
    }

    /** From an add port to a drop port. */
    Beam follow(CrossConnect first, Passband signal) {
        List<String> route = new ArrayList<>(List.of(first.in().device()));
        Beam beam = new Beam(
                first.in(), route, first.slots().stream().findFirst().orElse(signal), first.in(), Optional.empty());
        Set<CrossConnect> passed = new HashSet<>();
        for (CrossConnect way = first; passed.add(way); ) {
            if (!way.slots().stream().allMatch(beam.slot()::equals)) {
                fault(
                        way.in().device(),
                        way.name() + " has another media channel than " + beam.slot() + ", in which its light left "
                                + first.in());
            }
            if (way.blockage().isPresent()) {
                return beam.lostAt(way.in(), way.blockage().get());
            }
            if (drops.contains(way.out())) {
                return beam.between(first.in(), way.out());
            }
            Port far = fibres.get(way.out());
            if (far == null) {
                return beam.lostAt(way.out(), way.out().name() + " leads to no device that answers");
            }
            route.add(far.device());
            Optional<CrossConnect> next = passing(far, signal);
            if (next.isEmpty()) {
                return beam.lostAt(far, "nothing passes it from " + far.name());
            }
            way = next.get();
        }
        return beam.lostAt(first.in(), "it is sent round a ring");
    }
}
