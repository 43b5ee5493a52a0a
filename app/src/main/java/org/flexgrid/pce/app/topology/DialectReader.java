package org.flexgrid.pce.app.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.config.FlexgridDeviceConfig;
import org.flexgrid.pce.app.driver.Dialect;
import org.onlab.util.ItemNotFoundException;
import org.onosproject.net.AnnotationKeys;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.driver.DriverService;

/** Finds the dialect of each device that takes rules. */
final class DialectReader {
    private final DriverService drivers;

    DialectReader(DriverService drivers) {
        this.drivers = drivers;
    }

    /** One whose driver we do not know gets ONOS's own form, and a warning. */
    Map<DeviceId, Dialect> read(Wiring wiring) {
        Map<DeviceId, Dialect> dialects = new HashMap<>();
        Map<String, List<String>> unknown = new TreeMap<>();
        for (Device device : wiring.programmable()) {
            String driver = driverName(device);
            Optional<Dialect> dialect = wiring.config(device.id())
                    .flatMap(FlexgridDeviceConfig::dialect)
                    .or(() -> dialectOf(driver));
            if (dialect.isEmpty()) {
                unknown.computeIfAbsent(driver, name -> new ArrayList<>()).add(wiring.name(device.id()));
            }
            dialects.put(device.id(), dialect.orElse(Dialect.FLEXGRID));
        }
        unknown.forEach(
                (driver, devices) -> wiring.warnings.add("The driver " + Words.quote(driver) + " of " + devices.get(0)
                        + (devices.size() > 1 ? " and " + (devices.size() - 1) + " more" : "")
                        + " is not one that we know. It gets flexgrid rules, which it may misread. Check one channel on the device, then set"
                        + " devices/DEVICE/flexgrid/dialect in the network configuration."));
        return dialects;
    }

    /** While a named driver is not loaded, ONOS answers with another. */
    private String driverName(Device device) {
        try {
            return Annotations.name(device, AnnotationKeys.DRIVER)
                    .orElseGet(() -> drivers.getDriver(device.id()).name());
        } catch (ItemNotFoundException e) {
            return "";
        }
    }

    private Optional<Dialect> dialectOf(String driver) {
        try {
            return Dialect.ofDriver(driver).or(() -> Dialect.of(drivers.getDriver(driver)));
        } catch (ItemNotFoundException e) {
            return Optional.empty();
        }
    }
}
