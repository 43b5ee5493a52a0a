/** GNPy's equipment library, and the noise of the lines that are built from it. */
package org.flexgrid.pce.transmission.equipment;
