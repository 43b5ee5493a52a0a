package org.flexgrid.pce.sandbox.devices;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.sandbox.devices.Tracer.Beam;
import org.flexgrid.pce.sandbox.devices.Tracer.CrossConnect;
import org.flexgrid.pce.sandbox.devices.Tracer.Port;

/** What the datastores of OpenConfig's wavelength routers and terminal devices do to light, and the rules that they break. */
final class OpenConfigReading {
    private static final int MHZ = 3;

    private final Tracer tracer;
    private final Map<Port, Tuning> tunings = new LinkedHashMap<>();

    /** The ROADM's port into which each transponder's port sends, and the transponder's port behind each drop port. */
    private final Map<Port, Port> access = new HashMap<>();

    private record Tuning(long frequencyKHz, String mode) {
        Passband carrier() {
            return new Passband(frequencyKHz - 1, frequencyKHz + 1);
        }
    }

    private OpenConfigReading(Tracer tracer) {
        this.tracer = tracer;
    }

    /** A beam for each tuned transponder. The cables number the devices as {@code names} does. */
    static List<Beam> beams(
            Map<String, Xml> dataByName, List<String> names, List<Cabling.Cable> cables, Tracer tracer) {
        OpenConfigReading reading = new OpenConfigReading(tracer);
        dataByName.forEach(reading::readRouter);
        dataByName.forEach(reading::readTransponders);
        for (Cabling.Cable cable : cables) {
            reading.lay(
                    new Port(names.get(cable.device()), cable.port()),
                    new Port(names.get(cable.farDevice()), cable.farPort()));
        }
        List<Beam> beams = reading.tunings.entrySet().stream()
                .map(tuned -> reading.follow(tuned.getKey(), tuned.getValue()))
                .toList();
        Set<Port> receivers = beams.stream()
                .filter(beam -> beam.lost().isEmpty())
                .map(Beam::end)
                .collect(toSet());
        // The receiver of a one-way connection is tuned too, and the ROADM keeps its own light out.
        return beams.stream()
                .filter(beam -> beam.slot().m() > 0 || !receivers.contains(beam.transmitter()))
                .toList();
    }

    private void lay(Port near, Port far) {
        if (output(near).equals(near)) {
            access.put(near, far);
            access.put(output(far), near);
            tracer.addDrop(output(far));
        } else {
            tracer.addFibre(output(near), far);
            tracer.addFibre(output(far), near);
        }
    }

    private static Port output(Port input) {
        return new Port(input.device(), OpenConfigData.outputOf(input.name()));
    }

    private void readRouter(String name, Xml data) {
        Map<String, String> roles = new HashMap<>();
        data.all("components/component")
                .forEach(part ->
                        roles.put(part.text("name"), part.identityAt("port/optical-port/state/optical-port-type")));
        List<CrossConnect> crossConnects = new ArrayList<>();
        for (Xml channel : data.all("wavelength-router/media-channels/channel")) {
            String id = "media channel " + channel.text("index");
            String source = channel.text("source/config/port-name");
            String dest = channel.text("dest/config/port-name");
            Passband slot = new Passband(
                    channel.scaled("config/lower-frequency", MHZ).orElse(0L),
                    channel.scaled("config/upper-frequency", MHZ).orElse(0L));
            if (!slot.isOnFlexibleGrid()) {
                tracer.fault(name, id + ", " + slot + ", is off the flexible grid");
            }
            if (!roles.getOrDefault(source, "").matches("INGRESS|ADD")
                    || !roles.getOrDefault(dest, "").matches("EGRESS|DROP")) {
                tracer.fault(name, id + " does not lead from an input to an output");
            }
            Optional<String> blockage = Optional.of(id + " is disabled")
                    .filter(any -> channel.text("config/admin-status").equals("DISABLED"));
            crossConnects.add(
                    new CrossConnect(id, new Port(name, source), new Port(name, dest), slot, List.of(slot), blockage));
        }
        tracer.addRoadm(name, crossConnects);
    }

    private void readTransponders(String name, Xml data) {
        List<String> modes = data.all("terminal-device/operational-modes/mode/mode-id").stream()
                .map(Xml::text)
                .toList();
        for (Xml config : data.all("components/component/optical-channel/config")) {
            Port line = new Port(name, config.text("line-port"));
            String mode = config.text("operational-mode");
            config.scaled("frequency", MHZ)
                    .filter(frequency -> frequency > 0)
                    .ifPresent(frequency -> tunings.put(line, new Tuning(frequency, mode)));
            if (!mode.isEmpty() && !modes.contains(mode)) {
                tracer.fault(
                        name, line.name() + " has the operational mode " + mode + ", which the device does not offer");
            }
        }
    }

    private Beam follow(Port transmitter, Tuning tuning) {
        Port add = access.getOrDefault(transmitter, transmitter);
        Optional<CrossConnect> first = tracer.passing(add, tuning.carrier());
        if (first.isEmpty()) {
            return new Beam(transmitter, List.of(add.device()), tuning.carrier(), add, Optional.empty())
                    .lostAt(add, "nothing passes it from " + add.name());
        }
        Beam inside = tracer.follow(first.get(), tuning.carrier());
        if (inside.slot().offsetKHz() != tuning.carrier().offsetKHz()) {
            tracer.fault(
                    transmitter.device(),
                    transmitter.name() + " is not tuned to the centre of its media channel, " + inside.slot());
        }
        Port receiver = access.getOrDefault(inside.end(), inside.end());
        Beam beam = inside.between(transmitter, receiver);
        return beam.lost().isPresent() || tuning.equals(tunings.get(receiver))
                ? beam
                : beam.lostAt(receiver, receiver.name() + " is not tuned to its frequency and mode");
    }
}
