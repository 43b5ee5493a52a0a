package org.flexgrid.emulator;

import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexgrid.emulator.plant.Dialect;
import org.onosproject.net.driver.DefaultDriver;
import org.onosproject.net.driver.Driver;
import org.onosproject.net.driver.DriverAdminService;
import org.onosproject.net.driver.DriverProvider;
import org.onosproject.net.driver.XmlDriverLoader;

/** Keeps the emulator's drivers registered. One that stands for a stock driver has its name, and exists only while it is used. */
final class Drivers {
    private final DriverAdminService registry;
    private final DriverProvider own;
    private final Map<Dialect, DriverProvider> standIns = new EnumMap<>(Dialect.class);

    Drivers(DriverAdminService registry) throws IOException {
        this.registry = registry;
        try (InputStream xml = getClass().getResourceAsStream("driver.xml")) {
            own = new XmlDriverLoader(getClass().getClassLoader(), registry).loadDrivers(xml, registry);
        }
        registry.registerProvider(own);
    }

    /** ONOS would merge two drivers of one name, and real devices would then get the emulator's. */
    synchronized void requireNameFree(Dialect dialect) {
        if (dialect != Dialect.FLEXGRID && !standIns.containsKey(dialect) && isRegistered(dialect)) {
            throw new IllegalStateException(
                    "This ONOS has the real driver " + dialect.driver() + ", so the emulator cannot stand in for it.");
        }
    }

    synchronized void standInFor(Dialect dialect) {
        for (Dialect other : List.copyOf(standIns.keySet())) {
            if (other != dialect) {
                registry.unregisterProvider(standIns.remove(other));
            }
        }
        if (!isRegistered(dialect)) {
            Driver driver = new DefaultDriver(
                    dialect.driver(),
                    List.of(registry.getDriver(Dialect.FLEXGRID.driver())),
                    "Flexgrid PCE",
                    dialect.driver(),
                    "1",
                    Map.of(),
                    Map.of());
            DriverProvider provider = () -> Set.of(driver);
            standIns.put(dialect, provider);
            registry.registerProvider(provider);
        }
    }

    private boolean isRegistered(Dialect dialect) {
        return registry.getDrivers().stream().map(Driver::name).anyMatch(dialect.driver()::equals);
    }

    synchronized void close() {
        standIns.values().forEach(registry::unregisterProvider);
        registry.unregisterProvider(own);
    }
}
