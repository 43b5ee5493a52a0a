/** The immutable record of a connection, its transitions, and the form in which it is stored. */
package org.flexgrid.pce.app.connection;
