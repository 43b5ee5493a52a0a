/** The default solver, a local search over routes and slots together. */
package org.flexgrid.pce.solver.search;
