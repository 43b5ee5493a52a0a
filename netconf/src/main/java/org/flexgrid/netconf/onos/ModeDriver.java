package org.flexgrid.netconf.onos;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.onosproject.net.ModulationScheme;
import org.onosproject.net.PortNumber;
import org.onosproject.net.behaviour.ModulationConfig;

/** Chooses a transponder's mode for its next tuning. The component may be the mode's name; otherwise the rate decides, as usual in ONOS. */
public final class ModeDriver<T> extends DeviceBehaviour implements ModulationConfig<T> {
    private static final long MOST_QPSK_GBPS = 100;

    @Override
    public void setModulationScheme(PortNumber port, T component, long gbps) {
        String name = component instanceof String
                ? (String) component
                : gbps + (gbps <= MOST_QPSK_GBPS ? "G-QPSK" : "G-16QAM");
        if (!application().modes().choose(device(), port.toLong(), name)) {
            throw new IllegalArgumentException("The device describes no operational mode as " + name
                    + ", and its configuration has none of that name under modes");
        }
    }

    @Override
    public Optional<ModulationScheme> getModulationScheme(PortNumber port, T component) {
        return application()
                .modes()
                .nameAt(device(), port.toLong())
                .flatMap(name -> Stream.of(ModulationScheme.values())
                        .filter(scheme -> scheme.name().startsWith("DP_")
                                && name.toUpperCase(Locale.ROOT)
                                        .endsWith(scheme.name().substring("DP_".length())))
                        .findFirst());
    }

    private OpticalDevice device() {
        return application()
                .find(data().deviceId())
                .orElseThrow(
                        () -> new IllegalStateException(data().deviceId() + " is not in the network configuration"));
    }
}
