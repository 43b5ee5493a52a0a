/** Reads and writes rows of CSV, and reads workbooks. */
package org.flexgrid.pce.format.table;
