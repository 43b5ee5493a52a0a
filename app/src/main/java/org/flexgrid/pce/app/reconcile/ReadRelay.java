package org.flexgrid.pce.app.reconcile;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.flexgrid.pce.app.cluster.DeviceMasters;
import org.onosproject.net.DeviceId;

/** Passes the reading of a device on to the controller that is its master. */
public final class ReadRelay implements DeviceReader {

    private final Function<DeviceId, CompletableFuture<Boolean>> question;

    public ReadRelay(DeviceMasters masters, DeviceReader local) {
        question = masters.serve(
                "flexgrid-device-question",
                device -> device,
                device -> local.read(device)
                        .completeOnTimeout(false, DeviceMasters.PATIENCE.toSeconds(), TimeUnit.SECONDS));
    }

    @Override
    public CompletableFuture<Boolean> read(DeviceId device) {
        return question.apply(device).exceptionally(failure -> false);
    }
}
