package org.flexgrid.pce.routing;

/** What makes one route shorter than another. The other measure breaks ties. */
public enum RouteOrder {
    KM,
    HOPS
}
