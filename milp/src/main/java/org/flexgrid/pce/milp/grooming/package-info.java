/** The model of grooming and protection on continuous spectrum, for pce groom. */
package org.flexgrid.pce.milp.grooming;
