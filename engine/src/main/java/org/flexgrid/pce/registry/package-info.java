/** The lists of solvers and policies, in which users' names are looked up. */
package org.flexgrid.pce.registry;
