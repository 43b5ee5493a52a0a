/** Reads ROADMs, fibres and add/drop ports from ONOS, and judges whether a link has lost its light. */
package org.flexgrid.pce.app.topology;
