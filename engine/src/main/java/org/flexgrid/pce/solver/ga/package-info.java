/** The solver ga, a genetic algorithm over the choice of routes. */
package org.flexgrid.pce.solver.ga;
