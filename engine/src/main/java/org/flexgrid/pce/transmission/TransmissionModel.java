package org.flexgrid.pce.transmission;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;

/** Decides which modes work on a route. {@code accessKm} is the fibre between the transceivers and the route's ends. */
public interface TransmissionModel {
    boolean works(Mode mode, Route route, double accessKm);

    /** Empty where the model knows nothing of noise. */
    Optional<Quality> quality(Mode mode, Route route, double accessKm);

    /** How much farther the mode would reach than a route of this length and these hops; empty where noise decides. */
    OptionalDouble spareKm(Mode mode, double longestKm, int hops);

    /**
     * Weights by fibre, which are shared. If a mode works on any route between two nodes, it works on the lightest by one of them.
     */
    List<double[]> fibreWeights(Network network);

    /** A length beyond which the mode works on no route of this network. */
    double longestKm(Mode mode, Network network);

    /** Why none of these modes, at least one, works on the route: the rest of a sentence that starts with the route. */
    String shortfall(List<Mode> modes, Route route, double accessKm);
}
