package org.flexgrid.pce.app.store;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Usage;
import org.onosproject.net.DeviceId;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.ResourceConsumerId;

/** Finds connections by what they claim, so that a change costs what it touches. Not thread-safe. */
final class ConnectionIndex {
    private final SetMultimap<DeviceId, String> byDevice = HashMultimap.create();
    private final SetMultimap<CrossConnect, String> byRule = HashMultimap.create();
    private final SetMultimap<String, String> byPlan = HashMultimap.create();
    private final Map<Key, String> byKey = new HashMap<>();
    private final Map<ResourceConsumerId, String> byConsumer = new HashMap<>();
    private final Set<String> revertiveAway = new HashSet<>();
    private Usage usage = Usage.NONE;

    void change(String id, Optional<Connection> before, Optional<Connection> after) {
        before.ifPresent(old -> {
            byKey.remove(old.key(), id);
            byConsumer.remove(old.owner().consumer().consumerId(), id);
            old.plan().ifPresent(plan -> byPlan.remove(plan, id));
        });
        after.ifPresent(now -> {
            byKey.put(now.key(), id);
            byConsumer.put(now.owner().consumer().consumerId(), id);
            now.plan().ifPresent(plan -> byPlan.put(plan, id));
        });
        if (after.filter(now ->
                        now.request().isRevertive() && now.placement().home().isPresent())
                .isPresent()) {
            revertiveAway.add(id);
        } else {
            revertiveAway.remove(id);
        }
        List<Circuit> old = Connection.claimsOf(before);
        List<Circuit> now = Connection.claimsOf(after);
        if (!old.equals(now)) {
            usage = usage.without(onlyIn(old, now)).with(onlyIn(now, old));
            old.forEach(
                    circuit -> index(circuit, device -> byDevice.remove(device, id), rule -> byRule.remove(rule, id)));
            now.forEach(circuit -> index(circuit, device -> byDevice.put(device, id), rule -> byRule.put(rule, id)));
        }
    }

    private static List<Circuit> onlyIn(List<Circuit> some, List<Circuit> others) {
        return some.stream().filter(circuit -> !others.contains(circuit)).collect(toList());
    }

    private static void index(Circuit circuit, Consumer<DeviceId> device, Consumer<CrossConnect> rule) {
        circuit.devices().forEach(device);
        CrossConnect.of(circuit).forEach(rule);
    }

    Usage usage() {
        return usage;
    }

    Set<String> through(DeviceId device) {
        return byDevice.get(device);
    }

    Set<String> withRule(CrossConnect rule) {
        return byRule.get(rule);
    }

    Set<String> revertiveAway() {
        return revertiveAway;
    }

    Set<String> ofPlan(String plan) {
        return byPlan.get(plan);
    }

    Optional<String> withKey(Key key) {
        return Optional.ofNullable(byKey.get(key));
    }

    List<String> reservingAs(ResourceConsumerId consumer) {
        return Stream.ofNullable(byConsumer.get(consumer)).collect(toList());
    }
}
