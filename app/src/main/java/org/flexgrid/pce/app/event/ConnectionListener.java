package org.flexgrid.pce.app.event;

/** It is called on ONOS's event thread, so it must return at once. */
public interface ConnectionListener extends org.onosproject.event.EventListener<ConnectionEvent> {}
