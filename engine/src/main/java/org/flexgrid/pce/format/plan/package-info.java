/** Reads and writes plans, as files, rows and text. */
package org.flexgrid.pce.format.plan;
