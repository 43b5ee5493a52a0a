/** A bundle that registers the default driver, without which ONOS starts no flows or intents. */
package org.flexgrid.pce.sandbox.driver;
