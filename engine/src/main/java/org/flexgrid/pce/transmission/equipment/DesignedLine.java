package org.flexgrid.pce.transmission.equipment;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Comb;
import org.flexgrid.pce.transmission.Decibels;
import org.flexgrid.pce.transmission.Findings;
import org.flexgrid.pce.transmission.GaussianNoise;
import org.flexgrid.pce.transmission.LineModel;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profiles;
import org.flexgrid.pce.transmission.RamanLoad;
import org.flexgrid.pce.transmission.Stage;
import org.flexgrid.pce.transmission.UniformLine;
import org.jspecify.annotations.Nullable;

/** The lines that a network states, with the equipment of a library. As in GNPy, a band is full of the mode that is judged. Thread-safe. */
public final class DesignedLine implements LineModel {
    private final EquipmentLibrary library;
    private final Band range;
    private final Map<Band, List<Mode>> modesByBand;
    private final Interference interference = new Interference();

    /** Each mode and each problem asks again. An entry goes with its network. */
    private final Map<LinkTraits, Optional<Band>> passbands = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<LinkTraits, LineDesign> designs = Collections.synchronizedMap(new WeakHashMap<>());

    /** Nothing is known of the fibre to a transponder, so it counts as the usual line. */
    private final LineModel access;

    private DesignedLine(EquipmentLibrary library, Band range, Map<Band, List<Mode>> modesByBand) {
        this.library = library;
        this.range = range;
        this.modesByBand = modesByBand;
        this.access = UniformLine.of(
                new UniformLine.Spec(Profiles.CAUTIOUS_LINE, range, requireNonNull(modesByBand.get(range))));
    }

    /** In the map's order. */
    public static List<AmplifiedBand> bands(EquipmentLibrary library, Map<Band, List<Mode>> modesByBand) {
        return modesByBand.entrySet().stream()
                .map(band -> new AmplifiedBand(
                        band.getKey(),
                        band.getValue(),
                        new GaussianNoise(
                                new DesignedLine(library, band.getKey(), new LinkedHashMap<>(modesByBand)),
                                band.getValue())))
                .collect(toList());
    }

    public EquipmentLibrary library() {
        return library;
    }

    @Override
    public double marginDb() {
        return library.rule("sys_margins");
    }

    @Override
    public Object kindOf(Mode mode) {
        return List.of(filling(range, mode), mode.optics().powerOffsetDb());
    }

    @Override
    public double relativePowerDb(Mode mode) {
        return mode.optics().powerOffsetDb();
    }

    @Override
    public Optional<Band> passband(LinkTraits fibre) {
        return passbands.computeIfAbsent(fibre, traits -> LineDesign.passband(traits, library, range));
    }

    /** Empty for a line with a fault. Fibres that state no line may share their traits, whatever their lengths. */
    private Optional<LineDesign> design(LinkTraits fibre, double lengthKm) {
        Function<LinkTraits, @Nullable LineDesign> maker =
                traits -> faults(traits).findAny().isPresent()
                        ? null
                        : new LineDesign(new LineLayout(traits, lengthKm, library), library, range);
        return Optional.ofNullable(fibre.line().isEmpty() ? maker.apply(fibre) : designs.computeIfAbsent(fibre, maker));
    }

    @Override
    public double transmittedMw() {
        return Decibels.linear(library.statedRule("tx_power_dbm").orElse(library.rule("power_dbm")));
    }

    @Override
    public boolean droops() {
        return true;
    }

    private static Comb filling(Band band, Mode mode) {
        return Comb.filling(
                mode.tunablePart(band).orElse(band),
                mode.carrierSlots() * Decibels.REFERENCE_GHZ,
                mode.baudGBd().orElseThrow(),
                1);
    }

    private static Comb launched(Band band, Mode mode, RoadmType roadm) {
        Comb comb = filling(band, mode);
        return comb.at(Decibels.watts(roadm.targetDbm(comb) + mode.optics().powerOffsetDb()));
    }

    private Stream<String> faults(LinkTraits traits) {
        return traits.line().stream().flatMap(element -> library.fault(element).stream());
    }

    @Override
    public Passage along(Mode mode, LinkTraits traits, double lengthKm) {
        return design(traits, lengthKm)
                .map(design -> along(mode, traits, design))
                .orElse(Passage.NONE);
    }

    private Passage along(Mode mode, LinkTraits traits, LineDesign design) {
        LineLayout layout = design.layout;
        Band passband = passband(traits).orElseThrow();
        Comb comb = launched(passband, mode, layout.roadm);
        List<IntFunction<Comb>> others = modesByBand.keySet().stream()
                .filter(band -> !band.equals(range))
                .flatMap(band ->
                        LineDesign.passband(traits, library, band)
                                .map(passed -> heaviest(band, passed, layout))
                                .stream())
                .collect(toList());
        Propagation worst = RamanLoad.fillings(others).stream()
                .map(full -> new Propagation(
                        design,
                        passband,
                        comb,
                        interference,
                        others.isEmpty()
                                ? Optional.empty()
                                : Optional.of(span -> full.stream()
                                        .map(other -> other.apply(span))
                                        .collect(toList()))))
                .max(comparingDouble(Propagation::worstNoise))
                .orElseThrow();
        List<Stage> stages = new ArrayList<>(
                List.of(layout.roadm.passed(Stage.named("ROADM")).withNoise(0, 0)));
        stages.addAll(worst.stages());
        return new Passage(stages, 1000 * comb.watts() * Decibels.linear(layout.roadm.lossDb()), worst.deliveredMw());
    }

    /** By span, the most power that another band can carry into it. */
    private IntFunction<Comb> heaviest(Band band, Band passed, LineLayout layout) {
        Comb reference = library.reference();
        double referenceDbm = layout.roadm.targetDbm(reference);
        Comb comb = requireNonNull(modesByBand.get(band)).stream()
                .map(mode -> launched(passed, mode, layout.roadm))
                .max(comparingDouble(kind -> kind.count() * kind.watts()))
                .orElse(Comb.filling(
                        passed, reference.spacingGHz(), reference.baudGBd(), Decibels.watts(referenceDbm)));
        LineDesign design = new LineDesign(layout, library, band);
        return span -> comb.at(comb.watts() * Decibels.linear(design.referenceDbm[span] - referenceDbm));
    }

    /** Each of its fibres may describe a ROADM, and the noisiest counts. */
    private RoadmType roadm(Network network, int node, boolean adds) {
        return Arrays.stream(adds ? network.fibresFrom(node) : network.fibresTo(node))
                .mapToObj(fibre -> LineLayout.roadmAt(network.fibreTraits(fibre), adds))
                .flatMap(element -> library.roadm(element).stream())
                .min(comparingDouble(type -> type.osnrDb(adds ? RoadmType.ADD_OSNR : RoadmType.DROP_OSNR)))
                .orElseGet(() ->
                        library.roadm(LineLayout.roadmAt(LinkTraits.NONE, adds)).orElseThrow());
    }

    private static double noiseAt(double osnrDb, Mode mode) {
        return Decibels.noiseAt(osnrDb, mode.baudGBd().orElseThrow());
    }

    @Override
    public List<Stage> adding(Mode mode, Network network, int node) {
        double transmitterDb =
                mode.optics().txOsnrDb().orElse(library.statedRule("tx_osnr").orElse(Double.POSITIVE_INFINITY));
        return List.of(
                Stage.named("transmitter").withNoise(noiseAt(transmitterDb, mode), 0),
                Stage.named("add").withNoise(noiseAt(roadm(network, node, true).osnrDb(RoadmType.ADD_OSNR), mode), 0));
    }

    @Override
    public List<Stage> dropping(Mode mode, Network network, int node) {
        RoadmType roadm = roadm(network, node, false);
        return List.of(roadm.passed(Stage.named("ROADM and drop"))
                .withNoise(noiseAt(roadm.osnrDb(RoadmType.DROP_OSNR), mode), 0));
    }

    @Override
    public List<Stage> access(Mode mode, double lengthKm) {
        return access.access(mode, lengthKm);
    }

    @Override
    public void inspect(Network network, Findings findings) {
        library.notes.forEach(note -> findings.warn("In the equipment library: " + note));
        String remedy =
                " GNPy would design them otherwise, so the GSNR is only an estimate. Give the file that its --save-network writes.";
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            LinkTraits traits = network.fibreTraits(fibre);
            String link = network.linkId(Network.linkOf(fibre));
            if (!network.exists(fibre) || passband(traits).isEmpty()) {
                continue;
            }
            Optional<LineDesign> design = design(traits, network.lengthKm(fibre));
            if (design.isEmpty()) {
                faults(traits).forEach(fault -> findings.fault(fault + " It lies on the link " + link + "."));
            } else if (design.get().amplifiers.stream().anyMatch(amplifier -> amplifier.isAssumed)) {
                findings.warn(
                        (traits.line().stream().anyMatch(LineElement::amplifies)
                                        ? "Some amplifiers are missing, or have no type or no gain, so the library's quietest are assumed."
                                        : "The network has no amplifiers, so the library's quietest are assumed.")
                                + remedy,
                        link);
            }
        }
    }
}
