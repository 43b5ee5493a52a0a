/** The solver moea, which finds a Pareto front of length, spectrum and cost. */
package org.flexgrid.pce.solver.moea;
