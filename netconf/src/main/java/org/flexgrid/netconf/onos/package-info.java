/** The provider and the drivers, which present the devices to ONOS. */
package org.flexgrid.netconf.onos;
