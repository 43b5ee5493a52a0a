/** What RFC 8040 says of paths, queries, bodies and errors, whatever the model. */
package org.flexgrid.pce.tapi.restconf;
