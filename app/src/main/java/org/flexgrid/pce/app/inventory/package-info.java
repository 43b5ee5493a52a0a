/** A snapshot of the topology with what other applications hold, and our reservations. */
package org.flexgrid.pce.app.inventory;
