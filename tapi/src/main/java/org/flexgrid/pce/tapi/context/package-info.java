/** The network and its services as T-API's context. */
package org.flexgrid.pce.tapi.context;
