package org.flexgrid.emulator.plant;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;

/** How the emulated network is built and behaves, besides what its file says. Immutable. */
public final class Equipment {
    private static final int MAX_ADD_DROP_PORTS = 1000;
    private static final List<String> FLAGS =
            List.of("transponders", "amplifiers", "oneWayPorts", "namedPorts", "packetSwitches", "pollOnly");

    private static final Pattern BAND = Pattern.compile("([A-Z]):(\\d{3}(?:\\.\\d+)?):(\\d{1,4})");

    final Passband band;
    final Passband tuning;
    final int addDropPorts;
    final double accessKm;
    final Optional<String> narrowNode;
    final int clientPorts;
    /** Empty for all ROADMs. */
    final List<String> dialectNodes;

    /** By letter; none where the one band has no parts. */
    private final Map<String, Passband> bands = new LinkedHashMap<>();

    private final Dialect dialect;
    private final Lambdas lambdas;
    private final ObjectNode json = Json.object();

    /** How a driver's LambdaQuery answers for a line port. */
    public enum Lambdas {
        SLICES,
        /** Of 50 GHz. */
        CHANNELS,
        LATE,
        NONE,
        /** Each of the others, ROADM by ROADM. */
        MIXED
    }

    public Equipment(Element options) {
        double lowestTHz =
                options.findNumber("lowestTHz", value -> value.positive(1000)).orElse(191.325);
        int slots = options.findInteger("slots", 1, 4096).orElse(384);
        int untunable = options.findInteger("untunableSlots", 0, slots - 1).orElse(0);
        band = Passband.band(lowestTHz, slots);
        tuning = band.above(untunable);
        for (Element part : options.find("bands").map(Element::parts).orElse(List.of())) {
            Matcher words = BAND.matcher(part.text());
            if (!words.matches()) {
                throw part.invalid(
                        "a letter, a lowest THz and a number of slots for each band, as in C:191.325:384|L:186.1:384");
            }
            bands.put(
                    words.group(1),
                    Passband.band(Double.parseDouble(words.group(2)), Integer.parseInt(words.group(3))));
        }
        addDropPorts =
                options.findInteger("addDropPorts", 0, MAX_ADD_DROP_PORTS).orElse(32);
        accessKm = options.findNumber("accessKm", km -> km.within(0, 1000)).orElse(0);
        narrowNode = options.find("narrowNode").map(Element::name);
        lambdas = options.find("lambdaQuery")
                .map(value -> value.choice(Lambdas.class))
                .orElse(Lambdas.SLICES);
        clientPorts = options.findInteger("clientPorts", 0, 100).orElse(0);
        dialect = options.find("dialect")
                .map(value -> value.choice(Dialect.class))
                .orElse(Dialect.FLEXGRID);
        dialectNodes = options.find("dialectNodes").map(Element::names).orElse(List.of());
        json.put("lowestTHz", lowestTHz)
                .put("slots", slots)
                .put(
                        "bands",
                        options.find("bands")
                                .map(given -> String.join("|", given.names()))
                                .orElse(null))
                .put("untunableSlots", untunable)
                .put("addDropPorts", addDropPorts)
                .put("accessKm", accessKm)
                .put("narrowNode", narrowNode.orElse(null))
                .put("clientPorts", clientPorts)
                .put("dialect", Words.label(dialect))
                .put("dialectNodes", dialectNodes.isEmpty() ? null : String.join("|", dialectNodes))
                .put("lambdaQuery", Words.label(lambdas))
                .put("lengths", options.find("lengths").map(Element::flag).orElse(true));
        FLAGS.forEach(
                flag -> json.put(flag, options.find(flag).map(Element::flag).orElse(false)));
        if (!has("transponders") && (untunable > 0 || accessKm > 0)) {
            throw options.error("accessKm and untunableSlots describe transponders. Add transponders=true.");
        }
    }

    /** The keys of all its options. */
    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        json.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    public ObjectNode toJson() {
        return json.deepCopy();
    }

    /** Whether the option is on. */
    public boolean has(String flag) {
        return json.required(flag).asBoolean();
    }

    public Dialect dialect() {
        return dialect;
    }

    /** What the ports of a link pass: the bands for which both its fibres are equipped. */
    Passband bandOf(Network network, int link) {
        return bands.isEmpty()
                ? band
                : band.cutTo(bands.keySet().stream()
                        .filter(letter -> IntStream.of(2 * link, 2 * link + 1)
                                .mapToObj(fibre -> network.fibreTraits(fibre).bands())
                                .allMatch(stated -> stated.isEmpty() || stated.contains(letter)))
                        .map(bands::get)
                        .collect(toList()));
    }

    Lambdas lambdasOf(int node) {
        return lambdas == Lambdas.MIXED ? Lambdas.values()[node % Lambdas.MIXED.ordinal()] : lambdas;
    }

    int addDropPorts(Node node) {
        if (node.addDropPorts().orElse(0) > MAX_ADD_DROP_PORTS || node.regenerators() > MAX_ADD_DROP_PORTS) {
            throw new InputException("an emulated ROADM has at most " + MAX_ADD_DROP_PORTS
                    + " add/drop ports, and as many regenerators. " + node.name() + " has more.");
        }
        return node.addDropPorts().orElse(addDropPorts);
    }
}
