/** Routes, and the searches for the shortest and for disjoint ones. These are on the hot path, so they are our own. */
package org.flexgrid.pce.routing;
