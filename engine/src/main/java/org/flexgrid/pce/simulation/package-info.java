/** Offers a policy random requests, and measures how many it blocks. */
package org.flexgrid.pce.simulation;
