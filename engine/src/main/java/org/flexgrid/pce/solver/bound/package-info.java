/** Bounds on the objective over all routes, by Lagrangian relaxation. */
package org.flexgrid.pce.solver.bound;
