/** The route that shows how the sessions stand. */
package org.flexgrid.netconf.rest;
