/** NETCONF servers that stand in for a network's devices, and a witness that follows the light through their datastores. */
package org.flexgrid.pce.sandbox.devices;
