package org.flexgrid.pce.transmission;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;

/**
 * A mode works where its GSNR, less its penalties, clears its OSNR limit by the margin. The bands are taken to be full, so a
 * route's noise is a sum of figures that a {@link LineModel} gives once for each fibre. Thread-safe.
 */
public final class GaussianNoise implements TransmissionModel {
    private static final int NOISE = NoiseTable.NOISE;
    private static final double[] NOTHING = new double[NoiseTable.TERMS];

    private final LineModel line;
    private final List<Mode> modes;
    private final IdentityHashMap<Mode, Receiver> receivers = new IdentityHashMap<>();
    private final Map<Object, NoiseTable.Fibres> latest = new ConcurrentHashMap<>();

    /** A mode's limits, in the form in which the search of routes asks for them. */
    private static final class Receiver {
        final int number;
        final double baudGBd;
        final double osnrDb;

        /** The most noise that it takes with no penalty. */
        final double allowed;

        final Impairment[] impairments;
        final Penalty[] penalties;

        Receiver(int number, Mode mode, double marginDb) {
            this.number = number;
            baudGBd = mode.baudGBd().orElseThrow();
            osnrDb = mode.osnrDb().orElseThrow();
            allowed = Decibels.noiseAt(osnrDb + marginDb, baudGBd);
            impairments = mode.optics().penalties().keySet().toArray(new Impairment[0]);
            penalties = mode.optics().penalties().values().toArray(new Penalty[0]);
        }
    }

    /** A network's tables, in the order of the modes. */
    private final class Tables {
        final NoiseTable[] byMode;
        final List<double[]> weights = new ArrayList<>();

        /** By term, whether it only grows along a route. Compensating fibre makes the dispersion fall. */
        final boolean[] grows = new boolean[NoiseTable.TERMS];

        Tables(Network network) {
            Map<Object, NoiseTable.Fibres> byKind = new LinkedHashMap<>();
            byMode = modes.stream()
                    .map(mode -> new NoiseTable(
                            line,
                            mode,
                            network,
                            byKind.computeIfAbsent(
                                    line.kindOf(mode),
                                    kind -> new NoiseTable.Fibres(line, mode, network, latest.get(kind)))))
                    .toArray(NoiseTable[]::new);
            latest.putAll(byKind);
            byKind.values().forEach(fibres -> weights.add(fibres.terms[NOISE]));
            for (Impairment impairment : Impairment.values()) {
                int term = NoiseTable.term(impairment);
                grows[term] = byKind.values().stream().allMatch(fibres -> fibres.neverFalls(term));
                // Impairments are the same for all kinds of carrier.
                modes.stream()
                        .filter(mode -> grows[term] && mode.optics().penalties().containsKey(impairment))
                        .findFirst()
                        .map(mode -> byMode[receiver(mode).number].fibres.terms[term])
                        .filter(values -> Arrays.stream(values).anyMatch(value -> value > 0 && Double.isFinite(value)))
                        .ifPresent(weights::add);
            }
            if (weights.isEmpty()) {
                weights.addAll(ReachTable.PLAIN.fibreWeights(network));
            }
        }
    }

    public GaussianNoise(LineModel line, List<Mode> modes) {
        modes.forEach(GaussianNoise::requireFigures);
        this.line = line;
        this.modes = List.copyOf(modes);
        modes.forEach(mode -> receivers.put(mode, new Receiver(receivers.size(), mode, line.marginDb())));
    }

    /** For a profile with one band, and the same equipment everywhere. */
    public GaussianNoise(LineSystem line, Band band, List<Mode> modes) {
        this(UniformLine.of(new UniformLine.Spec(line, band, modes)), modes);
    }

    public static void requireFigures(Mode mode) {
        if (mode.baudGBd().isEmpty() || mode.osnrDb().isEmpty()) {
            throw new InputException(
                    "the mode " + Words.quote(mode.name()) + " needs \"baudGBd\" and \"osnrDb\" for the noise model.");
        }
    }

    public LineModel line() {
        return line;
    }

    private Receiver receiver(Mode mode) {
        return requireNonNull(receivers.get(mode));
    }

    private Tables tables(Network network) {
        return network.derived(this, () -> new Tables(network));
    }

    private NoiseTable table(Mode mode, Network network) {
        return tables(network).byMode[receiver(mode).number];
    }

    private double[] access(Mode mode, double accessKm) {
        return accessKm > 0 ? NoiseTable.sum(line.access(mode, accessKm)) : NOTHING;
    }

    /** Where noise takes the signal's power at each ROADM it compounds: the generalised droop of Bononi et al. (JLT 38(8), 2020). */
    private double compounded(double noise) {
        return line.droops() ? Math.expm1(noise) : noise;
    }

    private double total(NoiseTable table, Route route, boolean back, int term, double[] access) {
        double fibres = table.along(route, back, term);
        return (term == NOISE ? compounded(fibres) : fibres) + table.atEnds(route, back, term) + access[term];
    }

    private double penaltyDb(Receiver receiver, NoiseTable table, Route route, boolean back, double[] access) {
        double sum = 0;
        for (int i = 0; i < receiver.penalties.length; i++) {
            Impairment impairment = receiver.impairments[i];
            sum += receiver.penalties[i].at(
                    impairment.ofSum(total(table, route, back, NoiseTable.term(impairment), access)));
        }
        return sum;
    }

    private static int ways(Route route) {
        return route.direction() == Direction.BOTH ? 2 : 1;
    }

    @Override
    public boolean works(Mode mode, Route route, double accessKm) {
        Receiver receiver = receiver(mode);
        NoiseTable table = tables(route.network()).byMode[receiver.number];
        double[] access = access(mode, accessKm);
        for (int way = 0; way < ways(route); way++) {
            double noise = total(table, route, way == 1, NOISE, access);
            if (!(noise <= receiver.allowed
                    && noise * Decibels.linear(penaltyDb(receiver, table, route, way == 1, access))
                            <= receiver.allowed)) {
                return false;
            }
        }
        return true;
    }

    /** Each term counts at the least that any of the routes has of it. */
    @Override
    public boolean mayWork(Mode mode, List<Route> lightest, double accessKm) {
        if (isAdditive()) {
            return TransmissionModel.super.mayWork(mode, lightest, accessKm);
        }
        Receiver receiver = receiver(mode);
        Tables tables = tables(lightest.get(0).network());
        NoiseTable table = tables.byMode[receiver.number];
        double[] access = access(mode, accessKm);
        double noise = least(table, lightest, NOISE) + access[NOISE];
        for (int i = 0; i < receiver.penalties.length && noise <= receiver.allowed; i++) {
            int term = NoiseTable.term(receiver.impairments[i]);
            if (tables.grows[term]) {
                noise *= Decibels.linear(receiver.penalties[i].leastFrom(
                        receiver.impairments[i].ofSum(least(table, lightest, term) + access[term])));
            }
        }
        // The sums were made in another order than those of a verdict.
        return noise <= receiver.allowed * (1 + 1e-9);
    }

    private double least(NoiseTable table, List<Route> routes, int term) {
        double least = Double.POSITIVE_INFINITY;
        for (Route route : routes) {
            least = Math.min(least, route.heavierWay(table.fibres.terms[term]));
        }
        Route any = routes.get(0);
        return (term == NOISE ? compounded(least) : least)
                + Math.min(table.atEnds(any, false, term), table.atEnds(any, ways(any) == 2, term));
    }

    @Override
    public boolean isAdditive() {
        return !line.droops() && receivers.values().stream().allMatch(receiver -> receiver.penalties.length == 0);
    }

    @Override
    public double tolerance(Mode mode) {
        return line.relativePowerDb(mode) - receiver(mode).osnrDb;
    }

    @Override
    public Optional<Band> passband(Band range, LinkTraits fibre) {
        return line.passband(fibre);
    }

    @Override
    public void inspect(Network network, Findings findings) {
        line.inspect(network, findings);
    }

    private double gsnrDb(Mode mode, Route route, boolean back, double[] access) {
        return Decibels.osnrAt(total(table(mode, route.network()), route, back, NOISE, access), receiver(mode).baudGBd);
    }

    private double netDb(Mode mode, Route route, boolean back, double[] access) {
        return gsnrDb(mode, route, back, access)
                - penaltyDb(receiver(mode), table(mode, route.network()), route, back, access);
    }

    /** Whether the way back has less margin, or else less GSNR. */
    private boolean isBackWorse(Mode mode, Route route, double[] access) {
        if (ways(route) == 1) {
            return false;
        }
        double out = netDb(mode, route, false, access);
        double back = netDb(mode, route, true, access);
        return (Double.isFinite(out) || Double.isFinite(back))
                ? back < out - 1e-9
                : gsnrDb(mode, route, true, access) < gsnrDb(mode, route, false, access);
    }

    /** Empty too where the route has a fibre that the model cannot judge. */
    @Override
    public Optional<Quality> quality(Mode mode, Route route, double accessKm) {
        double[] access = access(mode, accessKm);
        boolean back = isBackWorse(mode, route, access);
        double gsnrDb = gsnrDb(mode, route, back, access);
        double penaltyDb = penaltyDb(receiver(mode), table(mode, route.network()), route, back, access);
        return Double.isFinite(gsnrDb)
                ? Optional.of(new Quality(gsnrDb, penaltyDb, gsnrDb - penaltyDb - receiver(mode).osnrDb))
                : Optional.empty();
    }

    /** How much of each the signal gathers, in the direction of its {@link #quality}. */
    public Map<Impairment, Double> impairments(Mode mode, Route route, double accessKm) {
        double[] access = access(mode, accessKm);
        boolean back = isBackWorse(mode, route, access);
        Map<Impairment, Double> gathered = new EnumMap<>(Impairment.class);
        for (Impairment impairment : Impairment.values()) {
            gathered.put(
                    impairment,
                    impairment.ofSum(
                            total(table(mode, route.network()), route, back, NoiseTable.term(impairment), access)));
        }
        return gathered;
    }

    /** For a mode that has a {@link #quality} on the route. Its last row has that GSNR. */
    public NoiseBudget budget(Mode mode, Route route, double accessKm) {
        Network network = route.network();
        int[] path = route.fibres();
        int[] fibres = isBackWorse(mode, route, access(mode, accessKm))
                ? IntStream.range(0, path.length)
                        .map(hop -> Network.reverse(path[path.length - 1 - hop]))
                        .toArray()
                : path;
        double baudGBd = receiver(mode).baudGBd;
        List<NoiseBudget.Row> rows = new ArrayList<>();
        // That of the ends, and that of the fibres.
        double[] noise = new double[2];
        BiConsumer<String, Stage> show = (place, stage) ->
                rows.add(new NoiseBudget.Row(place, stage, Decibels.osnrAt(noise[0] + compounded(noise[1]), baudGBd)));
        BiConsumer<String, List<Stage>> atEnd = (place, stages) -> stages.forEach(stage -> {
            noise[0] += stage.noise();
            show.accept(place, stage);
        });
        int source = network.from(fibres[0]);
        int target = network.to(fibres[fibres.length - 1]);
        atEnd.accept(network.name(source), line.adding(mode, network, source));
        atEnd.accept("access fibre", accessKm > 0 ? line.access(mode, accessKm) : List.of());
        for (int hop = 0; hop < fibres.length; hop++) {
            int fibre = fibres[hop];
            double shortage = table(mode, network).fibres.shortage(hop == 0 ? -1 : fibres[hop - 1], fibre);
            for (Stage stage : line.along(mode, network.fibreTraits(fibre), network.lengthKm(fibre)).stages) {
                noise[1] += shortage * stage.noise();
                show.accept(network.name(network.from(fibre)) + " > " + network.name(network.to(fibre)), stage);
            }
        }
        atEnd.accept(network.name(target), line.dropping(mode, network, target));
        return new NoiseBudget(baudGBd, rows);
    }

    @Override
    public List<double[]> fibreWeights(Network network) {
        return tables(network).weights;
    }

    @Override
    public double longestKm(Mode mode, Network network) {
        NoiseTable table = table(mode, network);
        double atEnds = Stream.of(table.adding, table.dropping)
                .mapToDouble(byNode ->
                        Stream.of(byNode).mapToDouble(sum -> sum[NOISE]).min().orElse(0))
                .sum();
        double longest = Math.max(0, receiver(mode).allowed - atEnds) * mostKmFor(table.fibres.terms[NOISE], network);
        Penalty dispersion = mode.optics().penalties().get(Impairment.DISPERSION);
        int term = NoiseTable.term(Impairment.DISPERSION);
        return dispersion == null || dispersion.limit() <= 0 || !tables(network).grows[term]
                ? longest
                : Math.min(longest, dispersion.limit() * mostKmFor(table.fibres.terms[term], network));
    }

    /** The most km that any fibre gives for one unit of a term. */
    private static double mostKmFor(double[] values, Network network) {
        return IntStream.range(0, values.length)
                .filter(fibre -> network.exists(fibre) && network.lengthKm(fibre) > 0)
                .mapToDouble(fibre -> network.lengthKm(fibre) / Math.max(Double.MIN_NORMAL * 1e9, values[fibre]))
                .max()
                .orElse(0);
    }

    @Override
    public String shortfall(List<Mode> some, Route route, double accessKm) {
        Comparator<Mode> byMargin = comparingDouble(
                mode -> quality(mode, route, accessKm).map(Quality::marginDb).orElse(Double.NEGATIVE_INFINITY));
        Mode nearest = Collections.max(some, byMargin.thenComparingDouble(this::tolerance));
        Optional<Quality> quality = quality(nearest, route, accessKm);
        if (quality.isEmpty()) {
            return "has equipment that the profile cannot judge.";
        }
        Map<Impairment, Double> gathered = impairments(nearest, route, accessKm);
        for (Map.Entry<Impairment, Penalty> limit : nearest.optics().penalties().entrySet()) {
            Impairment impairment = limit.getKey();
            double value = requireNonNull(gathered.get(impairment));
            if (Double.isInfinite(limit.getValue().at(value))) {
                return "has a " + impairment.word + " of " + Words.number(Math.rint(value * 10) / 10) + " "
                        + impairment.unit + ", and " + nearest.name()
                        + (value > limit.getValue().limit()
                                ? " takes at most "
                                        + Words.number(limit.getValue().limit())
                                : " does not take so little")
                        + ".";
            }
        }
        double penaltyDb = quality.get().penaltyDb();
        return String.format(
                Locale.ROOT,
                "has a GSNR of %.1f dB in %s, which needs %.1f dB with its margin%s.",
                quality.get().gsnrDb(),
                nearest.name(),
                receiver(nearest).osnrDb + line.marginDb() + penaltyDb,
                penaltyDb > 0 ? " and penalties" : "");
    }

    @Override
    public OptionalDouble spareKm(Mode mode, double longestKm, int hops) {
        return OptionalDouble.empty();
    }
}
