package org.flexgrid.pce.app.driver;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.onosproject.net.driver.Driver;

/** The form in which a driver reads a flow rule, and the channels that it can be given in that form. */
public enum Dialect {
    /** As ONOS's own compiler writes rules, with any signal. */
    FLEXGRID(
            List.of(),
            "adva",
            "cassini-ocnos",
            "cassini-ocnos-ipi-model",
            "cassini-ocnos-old",
            "cassini-openconfig",
            "client-line-terminal-device",
            "czechlight-roadm",
            "gnmi-openconfig-terminal-device",
            "groove",
            "linc-oe",
            "nokia-1830",
            "terminal-device"),
    /** It takes the width from the spacing. */
    LUMENTUM(List.of(50.0, 100.0), "lumentum-roadm20whitebox-netconf"),
    /** It takes the width from the spacing, and reads every rule back as one that sets its signal. */
    OPENROADM(List.of(50.0, 100.0), "openroadm"),
    /** It takes the multiplier for the number of a 50 GHz channel. */
    OPLINK(List.of(50.0), "oplink-netconf"),
    /** ONOS's {@code CrossConnectFlowRule}, which allows no instruction but the output. */
    CROSS_CONNECT(List.of(50.0), "ciena-waveserver-rest", "lumentum-sdn");

    /** The property by which a driver that is not listed here can name its dialect. */
    private static final String PROPERTY = "flexgridDialect";

    private final ImmutableList<Double> spacingsGHz;
    private final ImmutableList<String> drivers;

    Dialect(List<Double> spacingsGHz, String... drivers) {
        this.spacingsGHz = ImmutableList.copyOf(spacingsGHz);
        this.drivers = ImmutableList.copyOf(drivers);
    }

    /** Empty for a name that we do not know. */
    public static Optional<Dialect> ofDriver(String name) {
        return Stream.of(values())
                .filter(dialect -> dialect.drivers.contains(name))
                .findFirst();
    }

    /** By its name, or else by its property, or else by a driver that it extends. */
    public static Optional<Dialect> of(Driver driver) {
        return ofDriver(driver.name())
                .or(() -> Stream.of(values())
                        .filter(dialect ->
                                Words.label(dialect).equals(driver.properties().get(PROPERTY)))
                        .findFirst())
                .or(() -> Stream.ofNullable(driver.parents())
                        .flatMap(List::stream)
                        .filter(Objects::nonNull)
                        .flatMap(parent -> of(parent).stream())
                        .findFirst());
    }

    public ChannelGrid grid() {
        return this == FLEXGRID ? ChannelGrid.FLEXIBLE : ChannelGrid.fixed(spacingsGHz);
    }

    /** Whether a rule names its signal among what it matches. The first of a lightpath is where its light starts. */
    public boolean matchesSignal(boolean isFirst) {
        return this != FLEXGRID || !isFirst;
    }

    /** Whether a rule names its signal among its instructions. */
    public boolean setsSignal(boolean isLast) {
        return this == OPENROADM || (this == FLEXGRID && !isLast);
    }
}
