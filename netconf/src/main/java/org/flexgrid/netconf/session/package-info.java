/** NETCONF over SSH (RFC 6241 and 6242), with no knowledge of optics. */
package org.flexgrid.netconf.session;
