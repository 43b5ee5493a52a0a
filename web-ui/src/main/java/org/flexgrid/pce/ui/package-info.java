/** Serves the files of the page. */
package org.flexgrid.pce.ui;
