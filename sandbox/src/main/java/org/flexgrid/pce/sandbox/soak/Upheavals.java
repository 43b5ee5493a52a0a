package org.flexgrid.pce.sandbox.soak;

/** How often each thing befalls the controllers in a soak. */
public record Upheavals(int kills, int restarts, int upgrades, int partitions) {}
