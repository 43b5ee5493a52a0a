package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.flexgrid.emulator.plant.Fibre;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Unit;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.network.Network;
import org.jspecify.annotations.Nullable;

/** The faults that stand: links by id, and ROADMs by name. */
final class Faults {
    private final Set<String> cut = new TreeSet<>();
    private final Set<String> offline = new TreeSet<>();
    private final Set<String> unreachable = new TreeSet<>();
    private final Set<String> refusing = new TreeSet<>();

    static Faults decode(@Nullable String stored) {
        Faults faults = new Faults();
        if (stored != null) {
            Element json = JsonReader.read(Source.of("the stored faults", stored));
            faults.cut.addAll(json.get("cut").names());
            faults.offline.addAll(json.get("offline").names());
            faults.refusing.addAll(json.get("refuse").names());
            json.find("unreachable").map(Element::names).ifPresent(faults.unreachable::addAll);
        }
        return faults;
    }

    /** Those that a request asks for, under the keys cut, offline, unreachable and refuse. */
    static Faults asked(Element request, Plant plant) {
        Faults faults = new Faults();
        request.find("cut").ifPresent(link -> faults.cut.addAll(links(link, plant)));
        request.find("offline")
                .ifPresent(name -> faults.offline.add(unit(name, plant).name()));
        request.find("unreachable")
                .ifPresent(name -> faults.unreachable.add(unit(name, plant).name()));
        request.find("refuse")
                .ifPresent(name -> faults.refusing.add(unit(name, plant).name()));
        return faults;
    }

    static Unit unit(Element name, Plant plant) {
        String text = name.name();
        return name.locate(() -> plant.named(text));
    }

    /** Two nodes name all the links between them; a link's id names one. */
    private static List<String> links(Element cut, Plant plant) {
        Predicate<Fibre> wanted;
        if (cut.isArray()) {
            Network network = plant.network();
            Set<String> ends =
                    cut.items().stream().map(name -> unit(name, plant).name()).collect(toSet());
            wanted = fibre -> network.link(fibre.linkId()).stream()
                    .anyMatch(link -> ends.equals(
                            Set.of(network.name(network.from(2 * link)), network.name(network.to(2 * link)))));
        } else {
            wanted = fibre -> fibre.linkId().equals(cut.name());
        }
        List<String> links =
                plant.fibres().stream().filter(wanted).map(Fibre::linkId).collect(toList());
        if (links.isEmpty()) {
            throw cut.error("there is no such link to cut. Give its two nodes, as [\"A\", \"B\"], or its id.");
        }
        return links;
    }

    Faults mend(String link) {
        cut.remove(link);
        return this;
    }

    Faults add(Faults more) {
        cut.addAll(more.cut);
        offline.addAll(more.offline);
        unreachable.addAll(more.unreachable);
        refusing.addAll(more.refusing);
        return this;
    }

    void applyTo(Plant plant) {
        plant.fibres().forEach(fibre -> fibre.setCut(cut.contains(fibre.linkId())));
        for (Unit unit : plant.units()) {
            unit.setOnline(!offline.contains(unit.name()));
            unit.setReachable(!unreachable.contains(unit.name()));
            unit.setRefusing(refusing.contains(unit.name()));
        }
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object();
        json.set("cut", Json.strings(cut));
        json.set("offline", Json.strings(offline));
        json.set("unreachable", Json.strings(unreachable));
        return json.set("refuse", Json.strings(refusing));
    }
}
