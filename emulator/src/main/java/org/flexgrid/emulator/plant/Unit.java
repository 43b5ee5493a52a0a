package org.flexgrid.emulator.plant;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flexgrid.pce.network.Node;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.FlowRule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An emulated device: a ROADM with its WSS, a transponder, an amplifier or a packet switch. Thread-safe once it is built. */
public final class Unit {
    private static final Logger LOG = LoggerFactory.getLogger(Unit.class);

    private final DeviceId id;
    private final Device.Type type;
    private final Node node;
    private final Equipment.Lambdas lambdas;
    private final Map<Long, Socket> sockets = new TreeMap<>();
    private final Map<FlowRule, CrossConnect> crossConnects = new LinkedHashMap<>();
    private volatile boolean online = true;
    private volatile boolean refusing;

    Unit(DeviceId id, Device.Type type, Node node, Equipment.Lambdas lambdas) {
        this.id = id;
        this.type = type;
        this.node = node;
        this.lambdas = lambdas;
    }

    ConnectPoint add(Socket socket) {
        sockets.put(socket.number(), socket);
        return new ConnectPoint(id, PortNumber.portNumber(socket.number()));
    }

    public DeviceId id() {
        return id;
    }

    public Device.Type type() {
        return type;
    }

    public String name() {
        return node.name();
    }

    /** Its position and its WSS's step. */
    public Node node() {
        return node;
    }

    public Equipment.Lambdas lambdas() {
        return lambdas;
    }

    public Collection<Socket> sockets() {
        return sockets.values();
    }

    public boolean has(long port, Socket.Role role) {
        return sockets.containsKey(port) && socket(port).role() == role;
    }

    public Socket socket(long port) {
        return Optional.ofNullable(sockets.get(port))
                .orElseThrow(() -> new IllegalArgumentException("it has no port " + port));
    }

    public boolean isOnline() {
        return online;
    }

    /** An offline unit keeps its rules, but passes no light and answers no controller. */
    public void setOnline(boolean value) {
        online = value;
    }

    public boolean isRefusing() {
        return refusing;
    }

    /** A refusing unit rejects new rules. */
    public void setRefusing(boolean value) {
        refusing = value;
    }

    /** Installs the rule, or replaces the one with its match. Gives false where the unit refuses. */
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
        if (type == Device.Type.OPTICAL_AMPLIFIER || (type == Device.Type.TERMINAL_DEVICE && wanted.in != wanted.out)) {
            throw new IllegalArgumentException("it is no switch");
        }
        if (!socket(wanted.in).passes(wanted.channel) || !socket(wanted.out).passes(wanted.channel)) {
            throw new IllegalArgumentException("the channel leaves the band");
        }
        if (wanted.channel.n() % node.centerStep() != 0) {
            throw new IllegalArgumentException("it cannot centre a channel there");
        }
        crossConnects.forEach((otherRule, other) -> {
            if (!otherRule.equals(rule)
                    && (clash(wanted.in, other.in, wanted, other) || clash(wanted.out, other.out, wanted, other))) {
                throw new IllegalArgumentException("it overlaps rule " + otherRule.id() + " on one of its ports");
            }
        });
    }

    /** A transceiver sends one channel and receives one, whatever their frequencies. */
    private boolean clash(long port, long otherPort, CrossConnect one, CrossConnect other) {
        if (port != otherPort || has(port, Socket.Role.LINE)) {
            return port == otherPort && one.channel.overlaps(other.channel);
        }
        return !has(port, Socket.Role.TRANSCEIVER) || one.matchesSignal == other.matchesSignal;
    }

    /** Whether light starts with this cross-connect. */
    boolean sends(CrossConnect rule) {
        return has(rule.in, Socket.Role.ADD_DROP) || (has(rule.in, Socket.Role.TRANSCEIVER) && !rule.matchesSignal);
    }

    /** Where light that enters here goes. An amplifier has two ports, and passes all. */
    Optional<Long> exit(long in, Passband channel) {
        return type == Device.Type.OPTICAL_AMPLIFIER
                ? Optional.of(3 - in)
                : crossConnects().stream()
                        .filter(rule -> rule.in == in && !sends(rule) && rule.channel.contains(channel))
                        .map(rule -> rule.out)
                        .findFirst();
    }

    /** Gives false where the unit cannot be reached. A rule that it never had counts as removed. */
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
