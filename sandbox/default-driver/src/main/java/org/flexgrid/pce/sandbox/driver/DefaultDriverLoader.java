package org.flexgrid.pce.sandbox.driver;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.onosproject.net.driver.DefaultDriver;
import org.onosproject.net.driver.DriverAdminService;
import org.onosproject.net.driver.DriverProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** ONOS starts its flow and intent services only once a driver named "default" exists. An empty one does. */
@Component(immediate = true)
public final class DefaultDriverLoader {
    private final DriverProvider provider =
            () -> Set.of(new DefaultDriver("default", List.of(), "Flexgrid PCE", "", "", Map.of(), Map.of()));

    @Reference
    private DriverAdminService drivers;

    @Activate
    void activate() {
        drivers.registerProvider(provider);
    }

    @Deactivate
    void deactivate() {
        drivers.unregisterProvider(provider);
    }
}
