/** What every optical device has, whatever its YANG models. */
package org.flexgrid.netconf.model;
