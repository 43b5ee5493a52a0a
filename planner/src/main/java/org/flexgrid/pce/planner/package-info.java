/** The commands that work on files. */
package org.flexgrid.pce.planner;
