/** The ONOS component, which builds all parts, and the manager, which is the service. */
package org.flexgrid.pce.app;
