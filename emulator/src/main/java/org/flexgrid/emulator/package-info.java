/** An ONOS application that emulates ROADMs, with the faults that real ones have. */
package org.flexgrid.emulator;
