/** Finds the ways to serve a demand before slots are chosen: candidates, and sets of them for protection and regeneration. */
package org.flexgrid.pce.candidate;
