package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.DriverRemarks;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;

/** What ONOS knows of intents, rules, devices and links during one pass of the reconciler. Each fact is read once. */
public final class OnosState {
    static final Set<IntentState> BUSY = EnumSet.of(IntentState.INSTALLING, IntentState.WITHDRAWING);

    /** Where more are wanted in one pass of a device that another controller has, they come in one message. */
    private static final int MOST_LOOKUPS = 8;

    private final OnosServices onos;
    private final OpticalTopology topology;
    private final Map<Key, Boolean> requested = new HashMap<>();
    private final Map<DeviceId, Map<CrossConnect, FlowEntry>> entries = new HashMap<>();
    private final Map<CrossConnect, Optional<FlowEntry>> lookedUp = new HashMap<>();
    private final Map<DeviceId, Integer> lookups = new HashMap<>();
    private final Map<DeviceId, Boolean> isMaster = new HashMap<>();
    private final Map<LinkKey, Boolean> confirmed = new HashMap<>();
    private Supplier<Map<CrossConnect, FlowRule>> forms = Map::of;

    private final Map<DeviceId, Boolean> contact = new HashMap<>();
    private final Map<LinkKey, Evidence.Light> light = new HashMap<>();

    public OnosState(OnosServices onos, OpticalTopology topology) {
        this.onos = onos;
        this.topology = topology;
    }

    /** Says whose rules will be asked about next, so that each can be looked up by itself. */
    public void turnTo(Connection connection) {
        forms = Suppliers.memoize(() ->
                onos.rulesOf(connection).stream().collect(toMap(CrossConnect::of, rule -> rule, (one, same) -> one)));
    }

    /** Whether ONOS has yet to act on a request for this intent. */
    public boolean isRequested(Key key) {
        return requested.computeIfAbsent(key, onos::isPending);
    }

    public Optional<IntentState> state(Key key) {
        // Asked first: a request stops being pending only after its result is written.
        isRequested(key);
        return Optional.ofNullable(onos.intents().getIntentState(key));
    }

    /** Whether ONOS is sending the intent's rules, or taking them away. */
    public boolean isBusy(Key key) {
        return state(key).filter(BUSY::contains).isPresent();
    }

    /** Whether the intent is compiled into the rules of just these circuits. */
    public boolean installs(Key key, List<Circuit> circuits) {
        return !isTracked(key)
                && compiledRules(key).map(CrossConnect::of).collect(toSet()).equals(rulesOf(circuits, List.of()));
    }

    /** See {@link Intents#trackedLinks}. */
    public boolean isTracked(Key key) {
        return !Intents.trackedLinks(onos.installed(key)).isEmpty();
    }

    /** The intent's rules that ONOS does not have for devices that are there. */
    public List<FlowRule> lostRules(Key key) {
        return compiledRules(key)
                .filter(rule -> isInContact(rule.deviceId())
                        && entry(CrossConnect.of(rule))
                                .filter(entry -> entry.state() != FlowEntry.FlowEntryState.PENDING_REMOVE)
                                .isEmpty())
                .collect(toList());
    }

    private Stream<FlowRule> compiledRules(Key key) {
        return Rules.in(onos.installed(key)).stream();
    }

    /** The rules of the circuits, but for those that the kept ones share. */
    public static Set<CrossConnect> rulesOf(List<Circuit> circuits, List<Circuit> kept) {
        Set<CrossConnect> rules = circuits.stream().flatMap(CrossConnect::of).collect(toCollection(LinkedHashSet::new));
        kept.stream().flatMap(CrossConnect::of).forEach(rules::remove);
        return rules;
    }

    /** Those of the rules that ONOS lists, in any state, on devices that are in contact. */
    public List<FlowEntry> listed(Set<CrossConnect> rules) {
        return rules.stream()
                .filter(rule -> isInContact(rule.device()))
                .flatMap(rule -> entry(rule).stream())
                .collect(toList());
    }

    /** The rules that their devices have not confirmed. An intent's own state proves nothing about that. */
    public Set<CrossConnect> unconfirmedRules(List<Circuit> circuits) {
        Set<CrossConnect> rules = rulesOf(circuits, List.of());
        rules.removeIf(rule -> entry(rule)
                .filter(entry -> entry.state() == FlowEntry.FlowEntryState.ADDED)
                .isPresent());
        return rules;
    }

    public List<DeviceId> unconfirmed(List<Circuit> circuits) {
        return devicesOf(unconfirmedRules(circuits));
    }

    /** What drivers have said since then of the unconfirmed rules. */
    public List<String> refusals(List<Circuit> circuits, Instant since) {
        return new DriverRemarks(onos.devices(), topology::name).refusals(unconfirmedRules(circuits), since);
    }

    public static List<DeviceId> devicesOf(Collection<CrossConnect> rules) {
        return rules.stream().map(CrossConnect::device).distinct().collect(toList());
    }

    public String names(List<DeviceId> devices) {
        return devices.stream().map(topology::name).collect(joining(", "));
    }

    public boolean isInContact(DeviceId device) {
        return contact.computeIfAbsent(device, onos.evidence()::isInContact);
    }

    public boolean isInContact(Circuit circuit) {
        return circuit.devices().stream().allMatch(this::isInContact);
    }

    /** Whether each of its devices can be made to drop its rules, or has been taken out of the network. */
    public boolean canBeCleared(Circuit circuit) {
        return OnosState.devicesOf(rulesOf(List.of(circuit), List.of())).stream()
                .allMatch(device -> isInContact(device) || onos.evidence().isRetired(device));
    }

    /** Whether each of its links passed light when we last had word of it. */
    public boolean passesLight(Circuit circuit) {
        return circuit.portPaths().links().stream().allMatch(link -> light(link) == Evidence.Light.PASSES);
    }

    /** Whether witnesses say just now that each of its links passes light. Until then the verdict can change with no event. */
    public boolean isWitnessed(Circuit circuit) {
        return circuit.portPaths().links().stream()
                .allMatch(link -> confirmed.computeIfAbsent(link, onos.evidence()::isWitnessed));
    }

    /** Present only on evidence that it has lost its light. */
    public Optional<Cause> outage(Circuit circuit) {
        // Every link is asked about, so that the last word on each is known when its devices fall silent.
        List<LinkKey> lost = circuit.portPaths().links().stream()
                .filter(link -> light(link) == Evidence.Light.LOST)
                .collect(toList());
        Function<DeviceId, String> name = device -> circuit.nameOf(device, topology);
        return lost.stream()
                .flatMap(link -> Stream.of(link.src().deviceId(), link.dst().deviceId()))
                .filter(device -> !isInContact(device))
                .findFirst()
                .map(device ->
                        new Cause("DEVICE_OFFLINE", name.apply(device) + " is offline, and no light comes from it."))
                .or(() -> lost.stream()
                        .findFirst()
                        .map(link -> new Cause(
                                "LINK_DOWN",
                                "The fibre from " + name.apply(link.src().deviceId()) + " to "
                                        + name.apply(link.dst().deviceId()) + " is down.")));
    }

    private Evidence.Light light(LinkKey link) {
        return light.computeIfAbsent(link, onos.evidence()::light);
    }

    private Optional<FlowEntry> entry(CrossConnect rule) {
        return lookedUp.computeIfAbsent(rule, this::lookUp);
    }

    private Optional<FlowEntry> lookUp(CrossConnect rule) {
        FlowRule form = lookups.merge(rule.device(), 1, Integer::sum) > MOST_LOOKUPS
                        && !isMaster.computeIfAbsent(
                                rule.device(), device -> onos.devices().getRole(device) == MastershipRole.MASTER)
                ? null
                : forms.get().get(rule);
        if (form != null) {
            return onos.entry(form);
        }
        return Optional.ofNullable(
                entries.computeIfAbsent(rule.device(), this::read).get(rule));
    }

    private Map<CrossConnect, FlowEntry> read(DeviceId device) {
        Map<CrossConnect, FlowEntry> found = new HashMap<>();
        if (onos.devices().getDevice(device) != null) {
            onos.rules().getFlowEntries(device).forEach(entry -> found.put(CrossConnect.of(entry), entry));
        }
        return found;
    }
}
