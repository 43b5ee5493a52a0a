/** A bundle that plays another ONOS application, for tests and benchmarks. */
package org.flexgrid.pce.sandbox.probe;
