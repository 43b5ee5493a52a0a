/** Measures set-up, restoration and the page on a real ONOS. */
package org.flexgrid.pce.sandbox.benchmark;
