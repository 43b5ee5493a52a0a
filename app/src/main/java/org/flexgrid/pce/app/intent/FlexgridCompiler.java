package org.flexgrid.pce.app.intent;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.LockedKeys;
import org.flexgrid.pce.app.provision.Admission;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.plan.BlockedException;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentCompiler;
import org.onosproject.net.intent.IntentException;
import org.onosproject.net.intent.OpticalConnectivityIntent;
import org.onosproject.net.resource.ResourceConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Compiles an optical intent into its connection's circuit, once ONOS's resource service has granted that. */
public final class FlexgridCompiler {
    private static final Logger LOG = LoggerFactory.getLogger(FlexgridCompiler.class);
    /** Each refusal teaches us all that others hold on one route. */
    private static final int ATTEMPTS = 10;

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Admission admission;
    private final ForeignIntents foreignIntents;
    private final StockIntents stockIntents;
    private final Inventory inventory;

    public FlexgridCompiler(
            OnosServices onos,
            ConnectionStore store,
            Admission admission,
            ForeignIntents foreignIntents,
            StockIntents stockIntents,
            Inventory inventory) {
        this.stockIntents = stockIntents;
        this.onos = onos;
        this.store = store;
        this.admission = admission;
        this.foreignIntents = foreignIntents;
        this.inventory = inventory;
    }

    /** Anything but an IntentException would leave the intent pending for ever. */
    public List<Intent> compile(
            OpticalConnectivityIntent intent, List<Intent> installed, IntentCompiler<OpticalConnectivityIntent> stock) {
        try {
            return compileOrThrow(intent, installed, stock);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return keepOrFail(intent, installed, new IntentException("The compilation was interrupted.", e));
        } catch (IntentException e) {
            return keepOrFail(intent, installed, e);
        } catch (RuntimeException e) {
            // ONOS's own line in the log leaves out the cause.
            LOG.warn(
                    "Intent {} is not provisioned: {}",
                    Words.quote(intent.key().toString()),
                    e instanceof InputException ? e.getMessage() : e.toString());
            return keepOrFail(intent, installed, new IntentException(e.getMessage(), e));
        }
    }

    /** ONOS withdraws the rules of an intent that fails to compile, which no trouble of ours may do to a lit connection. */
    private List<Intent> keepOrFail(OpticalConnectivityIntent intent, List<Intent> installed, IntentException failure) {
        boolean isLit = store.byKey(intent.key())
                .map(connection -> !connection.isRemoving()
                        && connection.state() != State.PENDING
                        && !connection.circuits().isEmpty()
                        && (connection.owner().isUs() || ForeignIntents.matches(intent, connection.request())))
                .orElseGet(() -> Owner.isUs(intent.appId()) || stockIntents.stands(intent, installed));
        if (isLit && !installed.isEmpty()) {
            return installed;
        }
        throw failure;
    }

    private List<Intent> compileOrThrow(
            OpticalConnectivityIntent intent, List<Intent> installed, IntentCompiler<OpticalConnectivityIntent> stock)
            throws InterruptedException {
        if (!store.storage().isTrusted()) {
            throw new IntentException("This controller's records may be out of date.");
        }
        if (Owner.isUs(intent.appId())) {
            return compile(store.byKey(intent.key())
                    .orElseThrow(() -> new IntentException("No connection has the key " + intent.key())));
        }
        store.byKey(intent.key())
                .filter(known -> stockIntents.hasReplaced(known, installed))
                .ifPresent(store::delete);
        if (store.byKey(intent.key()).isEmpty()) {
            foreignIntents.fetch(intent);
        }
        if (store.byKey(intent.key()).isEmpty()) {
            if (stockIntents.stands(intent, installed)) {
                return installed;
            }
            if (stockIntents.isBeyondUs(intent)) {
                return stock.compile(intent, installed);
            }
            if (!installed.isEmpty()) {
                // Its reservation and its rules would stand in our way. ONOS removes the rules, and tries again.
                onos.reservations().releaseAll(intent.key());
                throw new IntentException("The intent is compiled again once its old lightpath is gone.");
            }
        }
        Connection connection = foreignIntents.adopt(intent, ForeignIntents.gbps(intent.getSignalType()));
        if (!ForeignIntents.matches(intent, connection.request())) {
            store.update(connection, current -> current.removing(Connection.Removal.LEAVING_INTENT));
            throw new IntentException("The intent has changed; it is compiled again once its old lightpath is gone.");
        }
        return compile(connection);
    }

    private List<Intent> compile(Connection stored) throws InterruptedException {
        boolean isLeaving = stored.removal() == Connection.Removal.WITH_INTENT;
        // The light of a recovered connection is there, and the reconciler reserves for it once it can.
        boolean isRecoveredLight = stored.isRecovered()
                && !stored.isRemoving()
                && stored.state() != State.PENDING
                && !stored.circuits().isEmpty();
        return List.of(
                Intents.installable(isLeaving || isRecoveredLight ? stored : reserve(stored), onos.ruleApplication()));
    }

    /** Gives the connection as it stands once its circuits are reserved. */
    private Connection reserve(Connection stored) throws InterruptedException {
        Connection connection = !stored.circuits().isEmpty() || stored.isRemoving() ? stored : place(stored);
        for (int attempt = 1; !connection.isRemoving(); attempt++) {
            List<Circuit> circuits = connection.placement().lit();
            boolean isNew = connection.state() == State.PENDING;
            if (isNew
                    && circuits.stream()
                            .flatMap(circuit -> circuit.portPaths().ports().stream())
                            .anyMatch(port -> onos.devices().getPort(port) == null)) {
                throw new IntentException("A port of " + connection.id() + " is not in ONOS.");
            }
            ResourceConsumer consumer = connection.owner().consumer();
            if (circuits.isEmpty()
                    || (!isNew && onos.reservations().holds(consumer, circuits.get(0)))
                    || (isNew
                            ? onos.reservations().reserve(consumer, circuits)
                            : onos.reservations().cover(consumer, circuits, List.of()))) {
                return connection;
            }
            circuits.forEach(circuit -> inventory.holdsChanged(circuit.reservedPorts()));
            if (!isNew) {
                // It has carried light there, and the operator's transceivers are tuned to it.
                throw new IntentException("Another application holds the slots of " + connection.id() + ".");
            }
            Optional<String> lock = onos.reservations().lockUnder(circuits, List.of());
            if (lock.isPresent()) {
                throw refuse(connection, new Cause(LockedKeys.REASON, lock.get()));
            }
            if (connection.plan().isPresent() || attempt == ATTEMPTS) {
                throw refuse(
                        connection,
                        new Cause(
                                Cause.TAKEN,
                                "Another application holds slots or ports that " + connection.id() + " was to use."));
            }
            connection = place(connection);
        }
        throw new IntentException(connection.id() + " is being removed.");
    }

    private Connection place(Connection connection) throws InterruptedException {
        try {
            return admission
                    .placeAgain(connection)
                    .orElseThrow(() -> new IntentException(connection.id() + " has been removed."));
        } catch (BlockedException e) {
            throw refuse(connection, Cause.of(e.blocked()));
        } catch (InputException e) {
            throw refuse(connection, new Cause("INVALID", connection.id() + ": " + e.getMessage()));
        }
    }

    /** Our own request is answered and gone. Another application's intent stays, and ONOS tries it again. */
    private IntentException refuse(Connection connection, Cause cause) {
        boolean own = connection.owner().isUs();
        store.update(connection, current -> own ? current.unplaced(cause).failed(cause) : current.unplaced(cause));
        return new IntentException(cause.message());
    }
}
