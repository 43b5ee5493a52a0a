package org.flexgrid.pce.transmission;

import static java.util.Comparator.comparingDouble;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;

/** A mode works as far as its {@code reachKm}, in each direction that is lit. Each ROADM between the ends counts as some km. */
public final class ReachTable implements TransmissionModel {
    public static final ReachTable PLAIN = new ReachTable(0);

    private final double nodePenaltyKm;
    private final boolean isOnlyBand;

    public ReachTable(double nodePenaltyKm) {
        this(nodePenaltyKm, true);
    }

    public ReachTable(double nodePenaltyKm, boolean isOnlyBand) {
        this.isOnlyBand = isOnlyBand;
        this.nodePenaltyKm = nodePenaltyKm;
    }

    public double nodePenaltyKm() {
        return nodePenaltyKm;
    }

    private double chargedKm(Route route, double accessKm) {
        return chargedKm(route.longestKm() + accessKm, route.hops());
    }

    private double chargedKm(double km, int hops) {
        return km + nodePenaltyKm * (hops - 1);
    }

    @Override
    public OptionalDouble spareKm(Mode mode, double longestKm, int hops) {
        return DoubleStream.of(mode.reachKm() - chargedKm(longestKm, hops))
                .filter(Double::isFinite)
                .findFirst();
    }

    @Override
    public boolean works(Mode mode, Route route, double accessKm) {
        return mode.reaches(chargedKm(route, accessKm));
    }

    @Override
    public double tolerance(Mode mode) {
        return mode.reachKm();
    }

    @Override
    public Optional<Band> passband(Band range, LinkTraits fibre) {
        return Equipped.passband(range, fibre, isOnlyBand);
    }

    @Override
    public Optional<Quality> quality(Mode mode, Route route, double accessKm) {
        return Optional.empty();
    }

    @Override
    public List<double[]> fibreWeights(Network network) {
        return network.derived(
                this,
                () -> List.of(IntStream.range(0, network.fibreCount())
                        .mapToDouble(fibre -> network.lengthKm(fibre) + nodePenaltyKm)
                        .toArray()));
    }

    @Override
    public double longestKm(Mode mode, Network network) {
        return mode.reachKm();
    }

    @Override
    public String shortfall(List<Mode> modes, Route route, double accessKm) {
        Mode farthest = Collections.max(modes, comparingDouble(Mode::reachKm));
        double km = chargedKm(route, accessKm);
        return "is " + Words.number(km) + " km"
                + (accessKm > 0 ? " with the transponders' own fibre" : "")
                + (km > route.longestKm() + accessKm
                        ? (accessKm > 0 ? " and" : " with") + " the penalty of its ROADMs"
                        : "")
                + (modes.size() > 1
                        ? ", and the farthest mode, " + farthest.name() + ", reaches "
                        : ", and " + farthest.name() + " reaches ")
                + Words.number(farthest.reachKm()) + " km.";
    }
}
