package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.Direction;
import org.onosproject.net.ModulationScheme;
import org.onosproject.net.behaviour.ModulationConfig;

/** Sets transponders' modes, as far as ONOS can say them: its own drivers are given a rate, and take QPSK up to 100 Gb/s and 16QAM above. */
final class ModeSetter {
    private static final double MOST_QPSK_GBPS = 100;
    private static final String NO_MODE =
            "The demand has a width and no mode, so the transponder keeps the one that it has.";

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Supplier<Profile> profile;

    ModeSetter(OnosServices onos, ConnectionStore store, Supplier<Profile> profile) {
        this.onos = onos;
        this.store = store;
        this.profile = profile;
    }

    /** Gives false while a circuit that is to be lit has transponders that have not been seen to. */
    boolean areSet(StepContext context) {
        List<Circuit> due = context.connection.placement().lit().stream()
                .filter(circuit -> circuit.modeNotes().isEmpty()
                        && !circuit.transponderPorts().isEmpty()
                        && context.onosState.isInContact(circuit))
                .collect(toList());
        if (!due.isEmpty()) {
            context.call.result(BackgroundCall.Purpose.SET_MODES, due, () -> {
                for (Circuit circuit : due) {
                    Map<ConnectPoint, String> notes = circuit.transponderPorts().stream()
                            .collect(toMap(port -> port, port -> set(port, circuit.lightpath())));
                    store.update(context.connection, current -> current.withModeNotes(circuit, notes));
                }
                return true;
            });
        }
        return due.isEmpty();
    }

    /** Such a driver takes the mode's name as its component, and the empty name for none. It throws where it lacks the mode. */
    @SuppressWarnings("unchecked")
    private static String setByName(Device device, ConnectPoint port, Optional<Mode> mode) {
        try {
            device.as(ModulationConfig.class)
                    .setModulationScheme(
                            port.port(),
                            mode.map(Mode::name).orElse(""),
                            Math.round(mode.map(Mode::carrierGbps).orElse(0.0)));
            return mode.isPresent() ? "" : NO_MODE;
        } catch (RuntimeException e) {
            return "Its driver did not set the mode: " + Words.printable(String.valueOf(e.getMessage())) + ".";
        }
    }

    /** Gives empty text, or why the mode was not set. */
    @SuppressWarnings("unchecked") // Every driver takes a Direction as its component.
    private String set(ConnectPoint port, Lightpath lightpath) {
        Optional<Mode> mode = lightpath.mode().flatMap(profile.get()::mode);
        Device device = onos.devices().getDevice(port.deviceId());
        if (device != null && "true".equals(device.annotations().value("namedModes"))) {
            return setByName(device, port, mode);
        }
        if (mode.isEmpty()) {
            return NO_MODE;
        }
        String remedy = " Set " + mode.get().name() + " on the transponder itself.";
        double gbps = mode.get().carrierSlots() == 1
                ? lightpath.gbps().orElse(0)
                : mode.get().carrierGbps();
        ModulationScheme scheme = gbps <= MOST_QPSK_GBPS ? ModulationScheme.DP_QPSK : ModulationScheme.DP_16QAM;
        String modulation = scheme.name().substring("DP_".length());
        try {
            if (device == null || !device.is(ModulationConfig.class)) {
                return "Its driver cannot set a mode." + remedy;
            }
            if (!mode.get().name().toUpperCase(Locale.ROOT).contains(modulation)) {
                return "Its driver is given only a rate, and would take " + modulation + " for " + Words.number(gbps)
                        + " Gb/s." + remedy;
            }
            ModulationConfig<Object> driver = device.as(ModulationConfig.class);
            driver.setModulationScheme(port.port(), Direction.ALL, Math.round(gbps));
            return driver.getModulationScheme(port.port(), Direction.ALL).equals(Optional.of(scheme))
                    ? ""
                    : "Its driver did not confirm " + modulation + "." + remedy;
        } catch (RuntimeException e) {
            return "Its driver failed: " + Words.printable(e.toString()) + "." + remedy;
        }
    }
}
