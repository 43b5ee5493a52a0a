/** Nodes, links and fibres, with their risk groups, and the graph work on them that JGraphT does. */
package org.flexgrid.pce.network;
