/** One device, with its session and its queue of edits. It needs no ONOS. */
package org.flexgrid.netconf.device;
