/** Tells a RESTCONF client where T-API's root is. It is a bundle of its own, since a bundle can serve only one path. */
package org.flexgrid.pce.discovery;
