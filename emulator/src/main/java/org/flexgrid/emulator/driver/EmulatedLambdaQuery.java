package org.flexgrid.emulator.driver;

/** A line port offers the whole band. An add/drop port is colourless, so it has no slices of its own to reserve. */
public final class EmulatedLambdaQuery extends AbstractHandlerBehaviour implements LambdaQuery {
    @Override
    public Set<OchSignal> queryLambdas(PortNumber port) {
        return handler().get(EmulatorService.class).plant().roadm(data().deviceId())
                .filter(roadm -> roadm.isLinePort(port.toLong()))
                .map(roadm -> roadm.band().slices())
                .orElse(Set.of());
    }
}
