/** Drives the page in a browser. */
package org.flexgrid.pce.sandbox.page;
