package org.flexgrid.pce.app.store;

import java.util.Optional;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.event.ConnectionEvent;
import org.flexgrid.pce.app.event.ConnectionEventService;
import org.flexgrid.pce.app.event.ConnectionListener;
import org.onosproject.event.EventDeliveryService;
import org.onosproject.event.ListenerRegistry;

/** Turns new entries in the connections' histories into events. */
public final class EventPublisher extends ListenerRegistry<ConnectionEvent, ConnectionListener>
        implements ConnectionEventService, AutoCloseable {
    private final EventDeliveryService delivery;

    public EventPublisher(EventDeliveryService delivery, ConnectionStore store) {
        this.delivery = delivery;
        delivery.addSink(ConnectionEvent.class, this);
        store.onChange(this::changed);
    }

    @Override
    public void close() {
        delivery.removeSink(ConnectionEvent.class);
    }

    private void changed(Optional<Connection> before, Optional<Connection> after) {
        Optional<Connection> same =
                before.filter(old -> after.filter(old::isSameAs).isPresent());
        if (same.isEmpty()) {
            before.ifPresent(old -> delivery.post(
                    new ConnectionEvent(ConnectionEvent.Type.REMOVED, old.id(), "", System.currentTimeMillis())));
        }
        after.ifPresent(now -> now.history()
                .since(same.map(old -> old.history().count()).orElse(0L))
                .forEach(entry -> delivery.post(new ConnectionEvent(
                        entry.event(), now.id(), entry.message(), entry.time().toEpochMilli()))));
    }
}
