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
import org.flexgrid.pce.app.intent.Survey;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.reconcile.Timers.Condition;
import org.flexgrid.pce.app.store.ConnectionStore;

/** Keeps the state of a connection that is at rest true to the evidence. With none, the state stays as it is. */
final class Health {
    /** After this, rules that are still unconfirmed are left to the full passes. */
    private static final Duration CLOSE_WATCH = Duration.ofSeconds(10);

    private final ConnectionStore store;
    private final Installer installer;

    Health(ConnectionStore store, Installer installer) {
        this.store = store;
        this.installer = installer;
    }

    /** Gives false while the connection needs another look soon. */
    boolean follow(Case at) {
        List<Circuit> circuits = at.connection.circuits();
        SortedMap<Integer, Cause> troubles = new TreeMap<>();
        Set<CrossConnect> awaited = new HashSet<>();
        for (int i = 0; i < circuits.size(); i++) {
            int index = i;
            at.survey
                    .outage(circuits.get(i))
                    .or(() -> ruleTrouble(at, index, awaited))
                    .ifPresent(cause -> troubles.put(index, cause));
        }
        if (awaited.isEmpty()) {
            at.timers.stop(Condition.RULES_MISSING);
        } else if (at.timers.hasLasted(Condition.RULES_MISSING, Installer.GRACE)) {
            installer.resendLostRules(at);
            installer.lookFor(at, awaited);
        }
        Status status = troubles.isEmpty()
                ? Status.UP
                : Status.losing(
                        at.connection,
                        List.copyOf(troubles.keySet()),
                        troubles.values().iterator().next());
        if (!status.equals(at.connection.status())) {
            store.update(
                    at.connection,
                    current ->
                            current.isAtRest() && current.circuits().equals(circuits) ? current.with(status) : current);
        }
        // Rules that are confirmed on another controller send no event here.
        return awaited.isEmpty() || at.timers.hasLasted(Condition.RULES_MISSING, CLOSE_WATCH);
    }

    /** For a circuit whose links are not known to be dark. It adds the rules that a device in contact has yet to confirm. */
    private Optional<Cause> ruleTrouble(Case at, int index, Set<CrossConnect> awaited) {
        Circuit circuit = at.connection.circuits().get(index);
        Set<CrossConnect> unconfirmed = at.survey.unconfirmedRules(List.of(circuit));
        Optional<Cause> earlier = at.connection
                .status()
                .cause()
                .filter(cause -> at.connection.status().isDark(index));
        if (unconfirmed.isEmpty()) {
            at.confirmed(List.of(circuit));
            return earlier.filter(cause -> !at.survey.passesLight(circuit));
        }
        Set<CrossConnect> inContact = unconfirmed.stream()
                .filter(rule -> at.survey.isInContact(rule.device()))
                .collect(toSet());

        awaited.addAll(inContact);
        boolean areMissing = inContact.isEmpty()
                ? earlier.filter(cause -> cause.reason().equals(Cause.MOVING)).isPresent()
                : installer.areMissing(at, inContact);
        return areMissing
                ? Optional.of(new Cause(
                        "RULES_MISSING",
                        "Its rules are not confirmed on " + at.survey.names(Survey.devicesOf(unconfirmed)) + "."))
                : earlier;
    }
}
