/** Makes ONOS and the devices follow the store, one step at a time. */
package org.flexgrid.pce.app.reconcile;
