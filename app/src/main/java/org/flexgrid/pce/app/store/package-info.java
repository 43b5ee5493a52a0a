/** Keeps connections in ONOS's storage, and tells listeners of their changes. */
package org.flexgrid.pce.app.store;
