package org.flexgrid.netconf.openconfig;

import java.io.IOException;
import java.util.Optional;
import java.util.function.LongFunction;
import org.flexgrid.netconf.model.DeviceModel;
import org.flexgrid.netconf.model.Settings;
import org.flexgrid.netconf.session.Datastore;
import org.flexgrid.netconf.session.RefusalException;
import org.flexgrid.netconf.session.Session;

/** Tells the two kinds of OpenConfig device apart. */
public final class OpenConfig {
    private OpenConfig() {}

    /** A server may offer both models, and its ports then decide. {@code modeOfPort} is for a terminal device. */
    public static Optional<DeviceModel> of(
            Session session, Datastore datastore, Settings settings, LongFunction<Optional<Integer>> modeOfPort)
            throws IOException, RefusalException {
        boolean isTerminal = session.capability(TerminalDevice.NAMESPACE).isPresent();
        if (session.capability(WavelengthRouter.NAMESPACE).isPresent()
                && (!isTerminal
                        || new Components(datastore.get(Components.root()))
                                .portsOfType("INGRESS")
                                .findAny()
                                .isPresent())) {
            return Optional.of(new WavelengthRouter(datastore, settings));
        }
        return isTerminal ? Optional.of(new TerminalDevice(datastore, settings, modeOfPort)) : Optional.empty();
    }
}
