package org.flexgrid.netconf.onos;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.netconf.model.Equipment;

/**
 * The mode that was last asked for on each transponder's port. It is written with the frequency, by the device's master, and
 * again if the device loses its configuration. So it is kept in ONOS's storage.
 */
final class Modes {
    private final Map<String, String> names;

    Modes(Map<String, String> names) {
        this.names = names;
    }

    /** With the empty name, or one that the device lacks, the port keeps the mode that it has. Gives false for the latter. */
    boolean choose(OpticalDevice device, long port, String name) {
        if (id(device, name).isPresent()) {
            names.put(key(device, port), name);
            return true;
        }
        names.remove(key(device, port));
        return name.isEmpty();
    }

    Optional<String> nameAt(OpticalDevice device, long port) {
        return Optional.ofNullable(names.get(key(device, port)));
    }

    Optional<Integer> idAt(OpticalDevice device, long port) {
        return nameAt(device, port).flatMap(name -> id(device, name));
    }

    /** The configuration comes before the device's own descriptions. */
    private static Optional<Integer> id(OpticalDevice device, String name) {
        return Stream.concat(
                        Stream.of(device.config.modes()),
                        device.managed.state().equipment().map(Equipment::modes).stream())
                .flatMap(modes -> modes.entrySet().stream())
                .filter(mode -> !name.isEmpty() && plain(mode.getKey()).equals(plain(name)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static String plain(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[-_\\s]", "");
    }

    private static String key(OpticalDevice device, long port) {
        return device.id + "/" + port;
    }
}
