package org.flexgrid.netconf.openconfig;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flexgrid.netconf.model.Nameplate;
import org.flexgrid.netconf.xml.Element;

/** The parts of a device, as openconfig-platform lists them. */
final class Components {
    static final String NAMESPACE = "http://openconfig.net/yang/platform";

    private final List<Element> all;

    Components(Element data) {
        this.all = data.all("components", "component");
    }

    static Element root() {
        return new Element("components", NAMESPACE);
    }

    Stream<Element> all() {
        return all.stream();
    }

    Optional<Element> named(String name) {
        return all().filter(component -> component.text("name").equals(name)).findFirst();
    }

    Stream<Element> portsOfType(String type) {
        return all().filter(component -> component
                .identity("port", "optical-port", "state", "optical-port-type")
                .equals(type));
    }

    static boolean isUp(Element component) {
        return Stream.of(
                        component.identity("state", "oper-status"),
                        component.text("port", "optical-port", "config", "admin-state"))
                .noneMatch("DISABLED"::equals);
    }

    Nameplate nameplate(String standard) {
        Element chassis = all().filter(
                        component -> component.identity("state", "type").equals("CHASSIS"))
                .findFirst()
                .orElseGet(() -> new Element("component"));
        return new Nameplate(
                standard,
                "",
                chassis.text("state", "mfg-name"),
                chassis.text("state", "hardware-version"),
                chassis.text("state", "software-version"),
                chassis.text("state", "serial-no"),
                List.of());
    }

    /** The lowest index from 1 that no entry of the list has. */
    static long freeIndex(List<Element> entries) {
        return LongStream.iterate(1, index -> index + 1)
                .filter(index ->
                        entries.stream().noneMatch(entry -> entry.text("index").equals(String.valueOf(index))))
                .findFirst()
                .orElseThrow();
    }
}
