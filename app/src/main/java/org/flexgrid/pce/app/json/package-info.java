/** Reads users' requests and writes the service's answers, for REST and the shell. */
package org.flexgrid.pce.app.json;
