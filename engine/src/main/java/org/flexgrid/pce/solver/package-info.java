/** Plans many demands at once. It holds what all solvers share; each solver has a folder below it. */
package org.flexgrid.pce.solver;
