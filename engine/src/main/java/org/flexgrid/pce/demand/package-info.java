/** What is asked for: a rate or a width between two nodes, with its constraints and protection. */
package org.flexgrid.pce.demand;
