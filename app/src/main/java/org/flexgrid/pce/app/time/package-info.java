/** The clock, which tests replace. */
package org.flexgrid.pce.app.time;
