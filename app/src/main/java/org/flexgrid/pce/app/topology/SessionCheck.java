package org.flexgrid.pce.app.topology;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.flexgrid.pce.app.cluster.DeviceMasters;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.device.DeviceDescriptionDiscovery;
import org.onosproject.net.device.DeviceService;

/** Asks a device, at its master, whether it still answers. ONOS may take many seconds to notice that a session is dead. */
public final class SessionCheck {
    private final DeviceService devices;
    private final Function<DeviceId, CompletableFuture<Boolean>> question;

    public SessionCheck(DeviceService devices, DeviceMasters masters, Executor readers) {
        this.devices = devices;
        this.question = masters.serve(
                "flexgrid-session-question",
                device -> device,
                device -> CompletableFuture.supplyAsync(() -> answersHere(device), readers));
    }

    /** One whose driver cannot read ports is taken at ONOS's word. */
    public CompletableFuture<Boolean> answers(DeviceId device) {
        return question.apply(device).exceptionally(failure -> false);
    }

    /** Reading its rules would do too, but some drivers then delete those that are on their way. */
    private boolean answersHere(DeviceId id) {
        try {
            Device device = devices.getDevice(id);
            // Drivers answer a failed read with no ports.
            return !device.is(DeviceDescriptionDiscovery.class)
                    || !device.as(DeviceDescriptionDiscovery.class)
                            .discoverPortDetails()
                            .isEmpty();
        } catch (RuntimeException e) {
            return false;
        }
    }
}
