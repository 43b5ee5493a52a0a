/** ROADMs that follow the OpenROADM device model 2.2.1 or 7.1. */
package org.flexgrid.netconf.openroadm;
