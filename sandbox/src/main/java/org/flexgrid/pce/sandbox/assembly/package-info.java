/** Fetches Karaf, ONOS and models, mends jars, lays out a controller's folder, and runs processes. */
package org.flexgrid.pce.sandbox.assembly;
