/** The shell command that shows how the sessions stand. */
package org.flexgrid.netconf.cli;
