/** The other controllers: the leader, the lock on choosing slots, and messages. */
package org.flexgrid.pce.app.cluster;
