/** Starts, stops and talks to a local ONOS. */
package org.flexgrid.pce.sandbox;
