package org.flexgrid.pce.app.event;

import org.onosproject.event.ListenerService;

/** The OSGi service through which other applications hear of connections. Each controller tells of all of them. */
public interface ConnectionEventService extends ListenerService<ConnectionEvent, ConnectionListener> {}
