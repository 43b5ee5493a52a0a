package org.flexgrid.pce.transmission;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;

/** Decides which modes work on a route, in one band. {@code accessKm} is the fibre between the transceivers and the route's ends. */
public interface TransmissionModel {
    boolean works(Mode mode, Route route, double accessKm);

    /** False only where the mode works on no route between the ends of these, which are the lightest by each of the {@link #fibreWeights}. */
    default boolean mayWork(Mode mode, List<Route> lightest, double accessKm) {
        return lightest.stream().anyMatch(route -> works(mode, route, accessKm));
    }

    /** Whether one sum of weights decides, so that a mode which {@link #mayWork} does work on one of those routes. */
    default boolean isAdditive() {
        return true;
    }

    /** Greater for a mode that takes more before it fails. */
    double tolerance(Mode mode);

    /** The part of the band that a fibre's amplifiers pass. */
    Optional<Band> passband(Band range, LinkTraits fibre);

    default void inspect(Network network, Findings findings) {}

    /** Empty where the model knows nothing of noise. */
    Optional<Quality> quality(Mode mode, Route route, double accessKm);

    /** How much farther the mode would reach than a route of this length and these hops; empty where noise decides. */
    OptionalDouble spareKm(Mode mode, double longestKm, int hops);

    /** Weights by fibre, which are shared. Each is something that adds up along a route, and that limits a mode. */
    List<double[]> fibreWeights(Network network);

    /** A length beyond which the mode works on no route of this network. */
    double longestKm(Mode mode, Network network);

    /** Why none of these modes, at least one, works on the route: the rest of a sentence that starts with the route. */
    String shortfall(List<Mode> modes, Route route, double accessKm);
}
