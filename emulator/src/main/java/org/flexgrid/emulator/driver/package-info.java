/** The driver through which ONOS programs an emulated device. */
package org.flexgrid.emulator.driver;
