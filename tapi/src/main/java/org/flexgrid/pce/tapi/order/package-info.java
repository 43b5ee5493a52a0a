/** Turns T-API's connectivity services into requests. */
package org.flexgrid.pce.tapi.order;
