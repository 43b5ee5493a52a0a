package org.flexgrid.pce.plan;

/** Why a demand has no lightpath. */
public enum BlockReason {
    /** No route at all joins its ends. */
    NO_ROUTE,
    /** Every route is too long for every mode. */
    OUT_OF_REACH,
    /** The routes that were tried have no room. */
    NO_SPECTRUM,
    /** One of its ends has no add/drop port to spare. */
    NO_PORT,
    /** The network has too few disjoint routes for its protection. */
    NO_DISJOINT_ROUTES
}
