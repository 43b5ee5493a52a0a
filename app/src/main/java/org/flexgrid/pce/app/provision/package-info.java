/** Writes what users order, and what restoration decides, into the store, and waits for the network to follow. */
package org.flexgrid.pce.app.provision;
