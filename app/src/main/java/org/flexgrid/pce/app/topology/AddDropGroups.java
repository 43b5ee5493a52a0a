package org.flexgrid.pce.app.topology;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flexgrid.pce.app.config.FlexgridPortConfig;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Port;

/** Which ports of a ROADM lie in which add/drop group. The groups are numbered from 1, in the order of their lowest ports. Immutable. */
public final class AddDropGroups {
    private final List<String> names;
    private final Map<Long, Integer> byPort = new HashMap<>();

    /** Of two one-way ports, either may name the group of both. Ports at which we end nothing count too, since others may use them. */
    AddDropGroups(Wiring wiring, DeviceId roadm) {
        Map<Long, String> named = new TreeMap<>();
        for (Port port : wiring.ports(roadm)) {
            ConnectPoint point = new ConnectPoint(roadm, port.number());
            Optional<String> configured = Stream.of(point, wiring.partner(point))
                    .flatMap(side -> wiring.config(side).flatMap(FlexgridPortConfig::addDropGroup).stream())
                    .findFirst();
            configured.or(() -> Annotations.name(port, "addDropGroup")).ifPresent(name -> {
                named.put(port.number().toLong(), name);
                named.putIfAbsent(wiring.partner(point).port().toLong(), name);
            });
        }
        names = named.values().stream().distinct().collect(toList());
        named.forEach((port, name) -> byPort.put(port, names.indexOf(name) + 1));
    }

    /** In the order of their numbers. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** {@link GroupChoice#NO_GROUP} for a port that lies in none. */
    public int of(long port) {
        return byPort.getOrDefault(port, GroupChoice.NO_GROUP);
    }

    /** That of the ROADM's port by which its light enters. */
    public int of(AddDrop end) {
        return of(end.adding().get(end.adding().size() - 1).port().toLong());
    }

    /** By number, how many of these lie in each. The first is for {@link GroupChoice#NO_GROUP}. */
    public int[] count(Collection<AddDrop> ends) {
        int[] counts = new int[names.size() + 1];
        ends.forEach(end -> counts[of(end)]++);
        return counts;
    }
}
