package org.flexgrid.pce.transmission;

import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.BandLetter;

/** One of a profile's bands, such as C or L, with its own modes and its own model of the line. No channel crosses its edges. */
public final class AmplifiedBand {
    private final Band range;
    private final List<Mode> modes;
    private final TransmissionModel model;

    public AmplifiedBand(Band range, List<Mode> modes, TransmissionModel model) {
        this.range = range;
        this.modes = List.copyOf(modes);
        this.model = model;
    }

    /** The letter of its centre. */
    public String name() {
        return nameOf(range);
    }

    public static String nameOf(Band range) {
        return BandLetter.at(range.centreTHz()).name();
    }

    public Band range() {
        return range;
    }

    public List<Mode> modes() {
        return modes;
    }

    public TransmissionModel model() {
        return model;
    }

    /** The part of it that the fibre passes; empty where the fibre is not equipped for it. */
    public Optional<Band> passband(LinkTraits traits) {
        return traits.bands().isEmpty() || traits.bands().contains(name())
                ? model.passband(range, traits)
                : Optional.empty();
    }

    /** Whether each fibre that the route lights is equipped for it. */
    public boolean isOn(Route route) {
        BitSet lacking = lacking(route.network());
        if (!lacking.isEmpty()) {
            for (int fibre : route.litFibres()) {
                if (lacking.get(fibre)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The fibres that are not equipped for it. The set is shared: do not change it. */
    public BitSet lacking(Network network) {
        return network.derived(this, () -> {
            BitSet lacking = new BitSet();
            IntStream.range(0, network.fibreCount())
                    .filter(fibre -> network.exists(fibre)
                            && passband(network.fibreTraits(fibre)).isEmpty())
                    .forEach(lacking::set);
            return lacking;
        });
    }

    /** Whether the mode is one of its own, and arrives in it. */
    public boolean works(Mode mode, Route route, double accessKm) {
        return modes.contains(mode) && isOn(route) && model.works(mode, route, accessKm);
    }

    /** The model's weights, but infinite on the fibres that lack this band. They are shared. */
    public List<double[]> fibreWeights(Network network) {
        BitSet lacking = lacking(network);
        return lacking.isEmpty()
                ? model.fibreWeights(network)
                : network.derived(
                        List.of(this, model),
                        () -> model.fibreWeights(network).stream()
                                .map(weights -> IntStream.range(0, weights.length)
                                        .mapToDouble(
                                                fibre -> lacking.get(fibre) ? Double.POSITIVE_INFINITY : weights[fibre])
                                        .toArray())
                                .collect(toList()));
    }
}
