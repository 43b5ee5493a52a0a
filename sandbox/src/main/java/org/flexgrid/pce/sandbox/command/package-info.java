/** The entry point of the commands that need a local ONOS. */
package org.flexgrid.pce.sandbox.command;
