package org.flexgrid.emulator.plant;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.flexgrid.pce.network.Node;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.criteria.Criterion;
import org.onosproject.net.flow.criteria.PortCriterion;
import org.onosproject.net.flow.instructions.Instructions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An emulated device: a ROADM with its WSS, a transponder, an amplifier or a packet switch. Thread-safe once it is built. */
public final class Unit {
    private static final Logger LOG = LoggerFactory.getLogger(Unit.class);

    private final DeviceId id;
    private final Device.Type type;
    private final Node node;
    private final Equipment.Lambdas lambdas;
    private final Dialect dialect;
    private final Map<Long, Socket> sockets = new TreeMap<>();
    private final Map<FlowRule, CrossConnect> crossConnects = new LinkedHashMap<>();
    /** Those of them that enter or leave by each port. */
    private final Map<Long, Map<FlowRule, CrossConnect>> byPort = new HashMap<>();
    /** Each of them by itself, to find the one that has an equal rule's match. */
    private final Map<FlowRule, FlowRule> installed = new HashMap<>();

    /** Those between a client port and a transceiver, which guide no light. */
    private final Set<FlowRule> clientRules = new LinkedHashSet<>();

    private volatile boolean online = true;
    private volatile boolean reachable = true;
    private volatile boolean refusing;

    Unit(DeviceId id, Device.Type type, Node node, Equipment.Lambdas lambdas, Dialect dialect) {
        this.dialect = dialect;
        this.id = id;
        this.type = type;
        this.node = node;
        this.lambdas = lambdas;
    }

    ConnectPoint add(Socket socket) {
        sockets.put(socket.number(), socket);
        return point(socket);
    }

    public ConnectPoint point(Socket socket) {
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

    public Dialect dialect() {
        return dialect;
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

    /** Whether it answers a controller. */
    public boolean isReachable() {
        return online && reachable;
    }

    /** One that cannot be reached keeps its rules, and passes light. */
    public void setReachable(boolean value) {
        reachable = value;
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
        if (isForClient(rule)) {
            boolean accepted = isReachable() && !refusing;
            if (accepted) {
                clientRules.add(rule);
                installed.putIfAbsent(rule, rule);
            }
            return accepted;
        }
        try {
            CrossConnect wanted = CrossConnect.of(rule, dialect);
            check(rule, wanted);
            disconnect(rule);
            connect(rule, wanted);
            installed.put(rule, rule);
            return true;
        } catch (IllegalArgumentException e) {
            LOG.warn("{} refuses rule {}: {}", node.name(), rule.id(), e.getMessage());
            return false;
        }
    }

    private void connect(FlowRule rule, CrossConnect made) {
        crossConnects.put(rule, made);
        Stream.of(made.in, made.out).forEach(port -> at(port).put(rule, made));
    }

    private void disconnect(FlowRule rule) {
        Stream.ofNullable(crossConnects.remove(rule))
                .flatMap(old -> Stream.of(old.in, old.out))
                .forEach(port -> at(port).remove(rule));
    }

    private Map<FlowRule, CrossConnect> at(long port) {
        return byPort.computeIfAbsent(port, any -> new LinkedHashMap<>());
    }

    private boolean isForClient(FlowRule rule) {
        return Stream.concat(
                        Stream.ofNullable((PortCriterion) rule.selector().getCriterion(Criterion.Type.IN_PORT))
                                .map(PortCriterion::port),
                        rule.treatment().allInstructions().stream()
                                .filter(Instructions.OutputInstruction.class::isInstance)
                                .map(output -> ((Instructions.OutputInstruction) output).port()))
                .anyMatch(port -> has(port.toLong(), Socket.Role.CLIENT));
    }

    private void check(FlowRule rule, CrossConnect wanted) {
        if (!isReachable() || (refusing && crossConnects.keySet().stream().noneMatch(rule::exactMatch))) {
            throw new IllegalArgumentException("it has a fault");
        }
        if (type == Device.Type.OPTICAL_AMPLIFIER || (type == Device.Type.TERMINAL_DEVICE && wanted.in != wanted.out)) {
            throw new IllegalArgumentException("it is no switch");
        }
        checkChannel(wanted);
        checkGroup(rule, wanted, made -> made.in);
        checkGroup(rule, wanted, made -> made.out);
        for (long port : new long[] {wanted.in, wanted.out}) {
            at(port).forEach((otherRule, other) -> {
                if ((clash(wanted.in, other.in, wanted, other) || clash(wanted.out, other.out, wanted, other))
                        && !otherRule.equals(rule)) {
                    throw new IllegalArgumentException("it overlaps rule " + otherRule.id() + " on one of its ports");
                }
            });
        }
    }

    private void checkChannel(CrossConnect wanted) {
        if (!socket(wanted.in).passes(wanted.channel) || !socket(wanted.out).passes(wanted.channel)) {
            throw new IllegalArgumentException("the channel leaves the band");
        }
        if (!node.fixedGridGHz().isEmpty() && node.fixedGridGHz().stream().noneMatch(wanted.channel::isOnFixedGrid)) {
            throw new IllegalArgumentException("its fixed grid has no such channel");
        }
        if (!wanted.channel.hasWidthFor(node)) {
            throw new IllegalArgumentException("it passes no channel of that width");
        }
        if (wanted.channel.n() % node.centerStep() != 0) {
            throw new IllegalArgumentException("it cannot centre a channel there");
        }
    }

    /** The ports of an add/drop group share one splitter on the way in, and one on the way out. */
    private void checkGroup(FlowRule rule, CrossConnect wanted, ToLongFunction<CrossConnect> side) {
        Optional<String> group = socket(side.applyAsLong(wanted)).group();
        group.ifPresent(name -> crossConnects.forEach((otherRule, other) -> {
            if (other.channel.overlaps(wanted.channel)
                    && !otherRule.equals(rule)
                    && socket(side.applyAsLong(other)).group().equals(group)) {
                throw new IllegalArgumentException(
                        "it overlaps rule " + otherRule.id() + " in the add/drop group " + name);
            }
        }));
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
    synchronized Optional<Long> exit(long in, Passband channel) {
        return type == Device.Type.OPTICAL_AMPLIFIER
                ? Optional.of(otherAmplifierPort(in))
                : at(in).values().stream()
                        .filter(rule -> rule.in == in && rule.channel.contains(channel) && !sends(rule))
                        .map(rule -> rule.out)
                        .findFirst();
    }

    static long otherAmplifierPort(long port) {
        return 3 - port;
    }

    /** The cross-connect from which light of this channel leaves by the port. */
    synchronized Optional<CrossConnect> feeding(long out, Passband channel) {
        return at(out).values().stream()
                .filter(rule -> rule.out == out && rule.channel.overlaps(channel) && (rule.in != out || sends(rule)))
                .findFirst();
    }

    /** Gives false where the unit cannot be reached. A rule that it never had counts as removed. */
    public synchronized boolean remove(FlowRule rule) {
        if (isReachable()) {
            disconnect(rule);
            clientRules.remove(rule);
            installed.remove(rule);
        }
        return isReachable();
    }

    /** Puts back rules that it once took, in place of all that it has. */
    public synchronized void setRules(List<FlowRule> rules) {
        crossConnects.clear();
        byPort.clear();
        clientRules.clear();
        installed.clear();
        for (FlowRule rule : rules) {
            installed.put(rule, rule);
            if (isForClient(rule)) {
                clientRules.add(rule);
            } else {
                connect(rule, CrossConnect.of(rule, dialect));
            }
        }
    }

    public synchronized List<FlowRule> rules() {
        return Stream.concat(crossConnects.keySet().stream(), clientRules.stream())
                .collect(toList());
    }

    /** The rule that it has with this one's match. */
    public synchronized Optional<FlowRule> installed(FlowRule rule) {
        return Optional.ofNullable(installed.get(rule));
    }

    /** Its rules as its driver reports them. */
    public synchronized List<FlowRule> readBack() {
        if (!isReachable()) {
            throw new IllegalStateException(name() + " does not answer.");
        }
        return Stream.concat(
                        crossConnects.entrySet().stream().map(made -> dialect.readBack(made.getKey(), made.getValue())),
                        clientRules.stream())
                .collect(toList());
    }

    /** The one that installing or removing this rule would replace. */
    synchronized Optional<CrossConnect> crossConnect(FlowRule rule) {
        return Optional.ofNullable(crossConnects.get(rule));
    }

    synchronized List<CrossConnect> entering(long port) {
        return at(port).values().stream().filter(rule -> rule.in == port).collect(toList());
    }

    synchronized List<CrossConnect> crossConnects() {
        return List.copyOf(crossConnects.values());
    }
}
