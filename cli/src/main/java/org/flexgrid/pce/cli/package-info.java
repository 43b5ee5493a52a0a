/** The commands of the ONOS shell. Each is an adapter on the service. */
package org.flexgrid.pce.cli;
