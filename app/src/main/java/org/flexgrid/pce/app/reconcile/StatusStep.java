package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Status;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.reconcile.Timers.Condition;
import org.flexgrid.pce.app.store.ConnectionStore;

/** Keeps the state of a connection that is at rest true to the evidence. With none, the state stays as it is. */
final class StatusStep {
    /** After this, rules that are still unconfirmed are only watched. */
    private static final Duration CLOSE_WATCH = Duration.ofSeconds(10);

    private final ConnectionStore store;
    private final Installer installer;

    StatusStep(ConnectionStore store, Installer installer) {
        this.store = store;
        this.installer = installer;
    }

    /** Gives false while the connection needs another look soon. */
    boolean follow(StepContext context) {
        List<Circuit> circuits = context.connection.circuits();
        SortedMap<Integer, Cause> troubles = new TreeMap<>();
        Set<CrossConnect> awaited = new HashSet<>();
        for (int i = 0; i < circuits.size(); i++) {
            int index = i;
            context.onosState
                    .outage(circuits.get(i))
                    .or(() -> ruleTrouble(context, index, awaited))
                    .ifPresent(cause -> troubles.put(index, cause));
        }
        if (awaited.isEmpty()) {
            context.timers.stop(Condition.RULES_MISSING);
        } else if (context.timers.hasLasted(Condition.RULES_MISSING, Installer.GRACE)) {
            installer.resendLostRules(context);
            installer.lookFor(context, awaited);
        }
        Status status = troubles.isEmpty()
                ? Status.UP
                : Status.losing(
                        context.connection,
                        List.copyOf(troubles.keySet()),
                        troubles.values().iterator().next());
        if (!status.equals(context.connection.status())) {
            store.update(
                    context.connection,
                    current ->
                            current.isAtRest() && current.circuits().equals(circuits) ? current.with(status) : current);
        }
        // Rules that are confirmed on another controller send no event here.
        return awaited.isEmpty() || context.timers.hasLasted(Condition.RULES_MISSING, CLOSE_WATCH);
    }

    /** For a circuit whose links are not known to be dark. It adds the rules that a device in contact has yet to confirm. */
    private Optional<Cause> ruleTrouble(StepContext context, int index, Set<CrossConnect> awaited) {
        Circuit circuit = context.connection.circuits().get(index);
        Set<CrossConnect> unconfirmed = context.onosState.unconfirmedRules(List.of(circuit));
        Optional<Cause> earlier = context.connection
                .status()
                .cause()
                .filter(cause -> context.connection.status().isDark(index));
        if (unconfirmed.isEmpty()) {
            context.confirmed(List.of(circuit));
            return earlier.filter(cause -> !context.onosState.passesLight(circuit));
        }
        Set<CrossConnect> inContact = unconfirmed.stream()
                .filter(rule -> context.onosState.isInContact(rule.device()))
                .collect(toSet());

        awaited.addAll(inContact);
        boolean areMissing = inContact.isEmpty()
                ? earlier.filter(cause -> cause.reason().equals(Cause.MOVING)).isPresent()
                : installer.areMissing(context, inContact);
        return areMissing
                ? Optional.of(new Cause(
                        "RULES_MISSING",
                        "Its rules are not confirmed on " + context.onosState.names(OnosState.devicesOf(unconfirmed))
                                + "."))
                : earlier;
    }
}
