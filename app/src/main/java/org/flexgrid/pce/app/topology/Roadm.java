package org.flexgrid.pce.app.topology;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import org.flexgrid.pce.network.Node;
import org.onosproject.net.DeviceId;

/** A device that the engine sees as a node. */
public final class Roadm {
    private final DeviceId id;
    private final Node node;
    private final boolean available;
    private final List<AddDrop> ends;
    private final List<AddDrop> clientPorts;
    private final List<AddDrop> addDropPorts;
    private final List<PortPair> regenerators;
    private final AddDropGroups groups;

    /** {@code regenerators} are pairs among {@code ends}. The node's counts are taken from those that can be used. */
    Roadm(
            DeviceId id,
            Node node,
            boolean available,
            List<AddDrop> ends,
            Collection<List<AddDrop>> regenerators,
            AddDropGroups groups) {
        this.groups = groups;
        this.id = id;
        this.available = available;
        this.ends = List.copyOf(ends);
        this.clientPorts = ends.stream()
                .filter(end -> regenerators.stream().noneMatch(pair -> pair.contains(end)))
                .collect(toList());
        this.addDropPorts = clientPorts.stream().filter(AddDrop::isUsable).collect(toList());
        this.regenerators = regenerators.stream()
                .filter(pair -> pair.size() == 2 && pair.stream().allMatch(AddDrop::isUsable))
                .map(pair -> new PortPair(pair.get(0), pair.get(1)))
                .collect(toList());
        this.node = node.withAddDropPorts(
                        OptionalInt.of(addDropPorts.size()),
                        Arrays.stream(groups.count(addDropPorts))
                                .skip(1)
                                .boxed()
                                .collect(toList()))
                .withRegenerators(this.regenerators.size());
    }

    public DeviceId id() {
        return id;
    }

    public String name() {
        return node.name();
    }

    public Node node() {
        return node;
    }

    public boolean isAvailable() {
        return available;
    }

    /** All places where lightpaths can end, those of regenerators and those that are down included. */
    public List<AddDrop> ends() {
        return ends;
    }

    /** Those that are no regenerator's, whether or not they are down. */
    public List<AddDrop> clientPorts() {
        return clientPorts;
    }

    /** Those at which a demand can end now, lowest first. */
    public List<AddDrop> addDropPorts() {
        return addDropPorts;
    }

    /** Those that can be used now. */
    public List<PortPair> regenerators() {
        return regenerators;
    }

    public AddDropGroups groups() {
        return groups;
    }

    public boolean hasGroups() {
        return !node.addDropGroups().isEmpty();
    }
}
