/** Reroutes the demands that a failure hits, and works out what each cut would cost a plan. */
package org.flexgrid.pce.restoration;
