/** The solvers first-fit and msf, which place each demand once. */
package org.flexgrid.pce.solver.greedy;
