/** Chooses circuits in a snapshot, for new connections and for moves. It reads no store and changes nothing. */
package org.flexgrid.pce.app.placement;
