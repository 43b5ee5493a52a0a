/** Reads networks in the formats of other tools, and writes ours. */
package org.flexgrid.pce.format.network;
