/** Wavelength routers and terminal devices that follow OpenConfig. */
package org.flexgrid.netconf.openconfig;
