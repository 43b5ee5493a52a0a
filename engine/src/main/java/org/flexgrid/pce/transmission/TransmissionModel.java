package org.flexgrid.pce.transmission;

import org.flexgrid.pce.routing.Route;

/** Decides which modes work on a route. */
public interface TransmissionModel {
    /** A mode works as far as its {@code reachKm}, in each direction that is lit. */
    TransmissionModel REACH_TABLE = (mode, route) -> mode.reaches(route.longestKm());

    boolean works(Mode mode, Route route);
}
