/** The REST routes. Each is an adapter on the service. */
package org.flexgrid.pce.app.rest;
