/** Checks a plan from scratch. It shares no search with what it checks. */
package org.flexgrid.pce.check;
