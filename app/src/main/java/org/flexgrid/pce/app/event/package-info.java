/** The events that other applications may listen to. They stay compatible. */
package org.flexgrid.pce.app.event;
