package org.flexgrid.emulator.driver;

import java.util.Optional;
import org.flexgrid.emulator.EmulatorService;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.ModulationScheme;
import org.onosproject.net.PortNumber;
import org.onosproject.net.behaviour.ModulationConfig;
import org.onosproject.net.driver.AbstractHandlerBehaviour;

/** As ONOS's ODTN drivers do, it takes QPSK up to 100 Gb/s and 16QAM above. */
public final class EmulatedModulation<T> extends AbstractHandlerBehaviour implements ModulationConfig<T> {
    @Override
    public Optional<ModulationScheme> getModulationScheme(PortNumber port, T component) {
        return Optional.ofNullable(
                handler().get(EmulatorService.class).modulations().get(new ConnectPoint(data().deviceId(), port)));
    }

    @Override
    public void setModulationScheme(PortNumber port, T component, long gbps) {
        handler()
                .get(EmulatorService.class)
                .modulations()
                .put(
                        new ConnectPoint(data().deviceId(), port),
                        gbps <= 100 ? ModulationScheme.DP_QPSK : ModulationScheme.DP_16QAM);
    }
}
