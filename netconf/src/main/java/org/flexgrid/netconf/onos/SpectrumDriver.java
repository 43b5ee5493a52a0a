package org.flexgrid.netconf.onos;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.OpticalPort;
import org.flexgrid.netconf.model.Settings;
import org.onosproject.net.OchSignal;
import org.onosproject.net.PortNumber;
import org.onosproject.net.behaviour.LambdaQuery;

/** Gives the slices of 12.5 GHz that lie in a line port's band. */
public final class SpectrumDriver extends DeviceBehaviour implements LambdaQuery {
    @Override
    public Set<OchSignal> queryLambdas(PortNumber number) {
        return application()
                .find(data().deviceId())
                .flatMap(device -> device.managed.state().equipment())
                .flatMap(equipment -> equipment.port(number.toLong()))
                .filter(port -> port.role() == OpticalPort.Role.LINE)
                .flatMap(port -> port.grid().band().within(Settings.WIDEST_BAND))
                .stream()
                .flatMap(SpectrumDriver::slices)
                .collect(toSet());
    }

    private static Stream<OchSignal> slices(Channel band) {
        Channel touched = band.inWholeSlots();
        return IntStream.range(0, touched.m())
                .map(slot -> touched.n() - touched.m() + 1 + 2 * slot)
                .filter(n -> band.contains(Channel.of(n, 1)))
                .mapToObj(OchSignal::newFlexGridSlot);
    }
}
