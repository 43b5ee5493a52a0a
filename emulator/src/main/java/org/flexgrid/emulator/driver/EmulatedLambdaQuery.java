package org.flexgrid.emulator.driver;

import java.util.Set;
import org.flexgrid.emulator.EmulatorService;
import org.onosproject.net.OchSignal;
import org.onosproject.net.PortNumber;
import org.onosproject.net.behaviour.LambdaQuery;
import org.onosproject.net.driver.AbstractHandlerBehaviour;

/** A line port offers the whole band. An add/drop port is colourless, so it has no slices of its own to reserve. */
public final class EmulatedLambdaQuery extends AbstractHandlerBehaviour implements LambdaQuery {
    @Override
    public Set<OchSignal> queryLambdas(PortNumber port) {
        return handler()
                .get(EmulatorService.class)
                .plant()
                .roadm(data().deviceId())
                .filter(roadm -> roadm.isLinePort(port.toLong()))
                .map(roadm -> roadm.band().slices())
                .orElse(Set.of());
    }
}
