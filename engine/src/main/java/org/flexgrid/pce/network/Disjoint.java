package org.flexgrid.pce.network;

/** What the routes of a protected demand may not share. They never share a link. */
public enum Disjoint {
    LINK,
    /** Nor a node between their ends. */
    NODE,
    /** Nor a shared-risk group. */
    SRLG
}
