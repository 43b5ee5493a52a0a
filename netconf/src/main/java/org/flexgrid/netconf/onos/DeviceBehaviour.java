package org.flexgrid.netconf.onos;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.onosproject.net.driver.AbstractHandlerBehaviour;

/** What the driver's behaviours share. ONOS calls them on threads that serve all devices, so none waits for long. */
abstract class DeviceBehaviour extends AbstractHandlerBehaviour {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    final OpticalDevices application() {
        return handler().get(OpticalDevices.class);
    }

    /** Empty where this controller has no session with the device. */
    final Optional<OpticalDevice> connected() {
        return application()
                .find(data().deviceId())
                .filter(device -> device.managed.state().isConnected());
    }

    /** Empty where it has failed. It gives {@code late} where the work goes on. */
    static <T> Optional<T> await(CompletableFuture<T> work, Optional<T> late) {
        try {
            return Optional.of(work.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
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
