/** Reads and writes demands. */
package org.flexgrid.pce.format.demand;
