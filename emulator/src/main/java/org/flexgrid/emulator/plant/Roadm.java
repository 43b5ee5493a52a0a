package org.flexgrid.emulator.plant;

import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.flexgrid.pce.network.Node;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.FlowRule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A ROADM with line ports from 1, and colourless, directionless add/drop ports from 101. Thread-safe. */
public final class Roadm {
    private static final Logger LOG = LoggerFactory.getLogger(Roadm.class);

    private final DeviceId id;
    private final Node node;
    private final Passband band;
    private final int linePorts;
    private final int addDropPorts;
    private final Map<FlowRule, CrossConnect> crossConnects = new LinkedHashMap<>();
    private volatile boolean online = true;
    private volatile boolean refusing;

    Roadm(DeviceId id, Node node, Passband band, int linePorts, int addDropPorts) {
        this.id = id;
        this.node = node;
        this.band = band;
        this.linePorts = linePorts;
        this.addDropPorts = addDropPorts;
    }

    public DeviceId id() {
        return id;
    }

    public Node node() {
        return node;
    }

    public Passband band() {
        return band;
    }

    /** The line ports, then the add/drop ports. */
    public List<PortNumber> ports() {
        return LongStream.concat(
                        LongStream.rangeClosed(1, linePorts),
                        LongStream.range(firstAddDropPort(), firstAddDropPort() + addDropPorts))
                .mapToObj(PortNumber::portNumber)
                .collect(toList());
    }

    private long firstAddDropPort() {
        return (linePorts / 100 + 1) * 100L + 1;
    }

    public boolean isLinePort(long port) {
        return port >= 1 && port <= linePorts;
    }

    boolean isAddDropPort(long port) {
        return port >= firstAddDropPort() && port < firstAddDropPort() + addDropPorts;
    }

    public boolean isOnline() {
        return online;
    }

    /** An offline ROADM keeps its rules, but passes no light and answers no controller. */
    public void setOnline(boolean value) {
        online = value;
    }

    public boolean isRefusing() {
        return refusing;
    }

    /** A refusing ROADM rejects new rules. */
    public void setRefusing(boolean value) {
        refusing = value;
    }

    /** Installs the rule, or replaces the one with its match. Gives false where the WSS refuses. */
    public synchronized boolean install(FlowRule rule) {
        try {
            CrossConnect wanted = CrossConnect.of(rule);
            check(rule, wanted);
            crossConnects.remove(rule);
            crossConnects.put(rule, wanted);
            return true;
        } catch (IllegalArgumentException e) {
            LOG.warn("{} refuses rule {}: {}", node.name(), rule.id(), e.getMessage());
            return false;
        }
    }

    private void check(FlowRule rule, CrossConnect wanted) {
        if (!online || (refusing && crossConnects.keySet().stream().noneMatch(rule::exactMatch))) {
            throw new IllegalArgumentException("it has a fault");
        }
        for (long port : new long[] {wanted.in, wanted.out}) {
            if (!isLinePort(port) && !isAddDropPort(port)) {
                throw new IllegalArgumentException("it has no port " + port);
            }
        }
        if (!band.contains(wanted.channel)) {
            throw new IllegalArgumentException("the channel leaves the band");
        }
        crossConnects.forEach((otherRule, other) -> {
            if (!otherRule.equals(rule)
                    && (clash(wanted.in, other.in, wanted, other) || clash(wanted.out, other.out, wanted, other))) {
                throw new IllegalArgumentException("it overlaps rule " + otherRule.id() + " on one of its ports");
            }
        });
    }

    /** An add/drop port has one transceiver, so it takes one channel whatever the frequency. */
    private boolean clash(long port, long otherPort, CrossConnect one, CrossConnect other) {
        return port == otherPort && (isAddDropPort(port) || one.channel.overlaps(other.channel));
    }

    /** Gives false where the ROADM cannot be reached. A rule that it never had counts as removed. */
    public synchronized boolean remove(FlowRule rule) {
        if (online) {
            crossConnects.remove(rule);
        }
        return online;
    }

    /** Puts back rules that it once took, in place of all that it has. */
    public synchronized void setRules(List<FlowRule> rules) {
        crossConnects.clear();
        rules.forEach(rule -> crossConnects.put(rule, CrossConnect.of(rule)));
    }

    public synchronized List<FlowRule> rules() {
        return List.copyOf(crossConnects.keySet());
    }

    synchronized List<CrossConnect> crossConnects() {
        return List.copyOf(crossConnects.values());
    }
}
