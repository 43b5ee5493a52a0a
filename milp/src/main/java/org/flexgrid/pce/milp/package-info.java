/** The solvers ils and exact, which need OR-Tools. */
package org.flexgrid.pce.milp;
