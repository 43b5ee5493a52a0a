/** The routes of T-API, an adapter on the typed services. */
package org.flexgrid.pce.tapi;
