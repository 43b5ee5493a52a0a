package org.flexgrid.netconf.onos;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.onosproject.net.driver.AbstractHandlerBehaviour;

/** What the driver's behaviours share. */
abstract class DeviceBehaviour extends AbstractHandlerBehaviour {
    final OpticalDevices application() {
        return handler().get(OpticalDevices.class);
    }

    /** Empty where this controller has no session with the device. */
    final Optional<OpticalDevice> connected() {
        return application()
                .find(data().deviceId())
                .filter(device -> device.managed.state().isConnected());
    }

    /** Empty where the device has not answered in the time that it is allowed. */
    static <T> Optional<T> read(OpticalDevice device, CompletableFuture<T> work) {
        return await(work, device.config.login().timeout(), Optional.empty());
    }

    /** Empty where it has failed. It gives {@code late} where the work goes on. */
    static <T> Optional<T> await(CompletableFuture<T> work, Duration patience, Optional<T> late) {
        try {
            return Optional.of(work.get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return late;
        } catch (ExecutionException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return late;
        }
    }
}
