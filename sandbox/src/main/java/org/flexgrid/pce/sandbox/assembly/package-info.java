/** Fetches Karaf and ONOS, mends their jars, and lays out a controller's folder. */
package org.flexgrid.pce.sandbox.assembly;
