/** The emulated equipment, and the tracing of light through its rules. */
package org.flexgrid.emulator.plant;
