package org.flexgrid.emulator.driver;

import java.util.Set;
import org.flexgrid.emulator.EmulatorService;
import org.flexgrid.emulator.plant.Plant;
import org.onosproject.net.OchSignal;
import org.onosproject.net.PortNumber;
import org.onosproject.net.behaviour.LambdaQuery;
import org.onosproject.net.driver.AbstractHandlerBehaviour;

/** Answers as the plant's equipment says. */
public final class EmulatedLambdaQuery extends AbstractHandlerBehaviour implements LambdaQuery {
    @Override
    public Set<OchSignal> queryLambdas(PortNumber port) {
        Plant plant = handler().get(EmulatorService.class).plant();
        return plant.unit(data().deviceId())
                .map(unit -> plant.lambdas(unit, port.toLong()))
                .orElse(Set.of());
    }
}
