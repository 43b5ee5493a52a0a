package org.flexgrid.pce.sandbox.driver;

/** ONOS starts its flow and intent services only once a driver named "default" exists. An empty one does. */
@Component(immediate = true)
public final class DefaultDriverLoader {
    private final DriverProvider provider = () -> Set.of(new DefaultDriver("default", List.of(), "Flexgrid PCE", "", "", Map.of(), Map.of()));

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
