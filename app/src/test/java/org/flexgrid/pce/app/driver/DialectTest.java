package org.flexgrid.pce.app.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.onosproject.net.driver.DefaultDriver;
import org.onosproject.net.driver.Driver;

class DialectTest {
    private static Driver driver(String name, Map<String, String> properties, Driver... parents) {
        return new DefaultDriver(name, List.of(parents), "", "", "", Map.of(), properties);
    }

    @Test
    void aDriverIsKnownByItsNameThenItsPropertyThenItsParent() {
        Map<String, String> flexgrid = Map.of("flexgridDialect", "flexgrid");
        Driver oplink = driver("oplink-netconf", flexgrid);

        assertThat(Dialect.of(oplink)).contains(Dialect.OPLINK);
        assertThat(Dialect.of(driver("mended", flexgrid, oplink))).contains(Dialect.FLEXGRID);
        assertThat(Dialect.of(driver("derived", Map.of(), oplink))).contains(Dialect.OPLINK);
        assertThat(Dialect.of(driver("strange", Map.of("flexgridDialect", "other"))))
                .isEmpty();
    }
}
