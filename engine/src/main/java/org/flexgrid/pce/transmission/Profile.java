package org.flexgrid.pce.transmission;

import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.Spectrum;

/** The bands and the transceiver modes of a network. Slots are numbered through all bands, and through the gaps between them. */
public final class Profile {
    private final Band band;
    private final List<AmplifiedBand> bands;
    private final int guardSlots;
    private final int paddingSlots;
    private final List<Mode> modes;
    private final Preference preference;
    private final boolean limitsTuning;

    /** One band, with reach by km alone. */
    public Profile(Band band, int guardSlots, int paddingSlots, List<Mode> modes) {
        this(band, guardSlots, paddingSlots, modes, ReachTable.PLAIN);
    }

    public Profile(Band band, int guardSlots, int paddingSlots, List<Mode> modes, TransmissionModel model) {
        this(List.of(new AmplifiedBand(band, modes, model)), guardSlots, paddingSlots, modes, Preference.SPECTRUM);
    }

    /** The bands come in the order in which to try them, and have their modes from the list. */
    public Profile(
            List<AmplifiedBand> bands, int guardSlots, int paddingSlots, List<Mode> modes, Preference preference) {
        if (guardSlots < 0 || paddingSlots < 0) {
            throw new InputException(
                    "guardSlots is " + guardSlots + " and paddingSlots " + paddingSlots + "; neither may be negative.");
        }
        Set<String> names = new HashSet<>();
        for (Mode mode : modes) {
            if (!names.add(mode.name())) {
                throw new InputException("two modes are named " + Words.quote(mode.name()) + ".");
            }
        }
        requireApart(bands);
        this.bands = List.copyOf(bands);
        this.band = bands.stream()
                .map(AmplifiedBand::range)
                .reduce(Band::joinedWith)
                .orElseThrow();
        this.guardSlots = guardSlots;
        this.paddingSlots = paddingSlots;
        this.modes = List.copyOf(modes);
        this.preference = preference;
        this.limitsTuning = bands.stream()
                .anyMatch(one -> one.modes().stream()
                        .anyMatch(mode -> !mode.tunablePart(one.range()).equals(Optional.of(one.range()))));
    }

    private static void requireApart(List<AmplifiedBand> bands) {
        for (int i = 0; i < bands.size(); i++) {
            for (AmplifiedBand other : bands.subList(0, i)) {
                if (other.name().equals(bands.get(i).name())) {
                    throw new InputException("two bands are centred in the " + other.name() + " band. Make them one.");
                }
                if (!other.range().slotsOf(bands.get(i).range()).isEmpty()) {
                    throw new InputException(
                            "the bands " + other.name() + " and " + bands.get(i).name() + " overlap.");
                }
            }
        }
    }

    public Profile preferring(Preference other) {
        return other == preference ? this : new Profile(bands, guardSlots, paddingSlots, modes, other);
    }

    public Preference preference() {
        return preference;
    }

    /** All slots, from the bottom of the lowest band to the top of the highest. */
    public Band band() {
        return band;
    }

    public List<AmplifiedBand> bands() {
        return bands;
    }

    /** Empty where no one band holds all of it. */
    public Optional<AmplifiedBand> bandOf(Channel channel) {
        return bands.stream().filter(one -> one.range().holds(channel)).findFirst();
    }

    /** Whether a band's edge or a mode's tuning range keeps signals from some of the slots. */
    public boolean limitsStarts() {
        return bands.size() > 1 || limitsTuning;
    }

    /** Whether no other mode could use slots on a route that the chosen one cannot. */
    public boolean choosesNarrowest() {
        return preference == Preference.SPECTRUM && !limitsTuning;
    }

    /** Whether a mode that works on some route between two nodes works on the lightest by one of the {@link #fibreWeights}. */
    public boolean isAdditive() {
        return bands.stream().allMatch(one -> one.model().isAdditive());
    }

    /** The slots that lie between bands, or that the fibre's equipment does not pass. */
    public BitSet closedSlots(LinkTraits fibre) {
        BitSet closed = new BitSet();
        closed.set(0, band.slots());
        bands.forEach(one -> one.passband(fibre).map(band::slotsOf).ifPresent(closed::andNot));
        return closed;
    }

    /** Within one of its bands, with the spectrum's guard band. */
    public int widestFreeRun(AmplifiedBand in, Spectrum spectrum, int[] fibres) {
        int first = (in.range().lowEdge() - band.lowEdge()) / 2;
        return spectrum.widestFreeRun(fibres, first, first + in.range().slots() + spectrum.guardSlots());
    }

    /** Slots that stay free between neighbouring lightpaths, but not at the band's edges. */
    public int guardSlots() {
        return guardSlots;
    }

    /** Slots added to each lightpath that has a mode. */
    public int paddingSlots() {
        return paddingSlots;
    }

    public List<Mode> modes() {
        return modes;
    }

    public Optional<Mode> mode(String name) {
        return modes.stream().filter(mode -> mode.name().equals(name)).findFirst();
    }

    /** The slots that the rate takes in this mode, with padding. */
    public int slotsFor(Mode mode, double gbps) {
        return mode.slotsFor(gbps) + paddingSlots;
    }

    /** The one that it prefers of those that carry the rate in the band, along the route and between these ends. */
    public Optional<Mode> bestMode(AmplifiedBand in, Route route, double gbps, Transceiver ends) {
        Mode best = null;
        for (Mode mode : in.modes()) {
            if ((best == null || compare(in, mode, best, gbps) < 0)
                    && ends.sends(mode, gbps)
                    && in.model().works(mode, route, ends.accessKm())) {
                best = mode;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Below 0 where it prefers the first. Of two that are as wide and as dear, that is the one with more to spare. */
    public int compare(AmplifiedBand in, Mode mode, Mode other, double gbps) {
        int wider = Integer.compare(mode.slotsFor(gbps), other.slotsFor(gbps));
        if (wider != 0 && preference == Preference.SPECTRUM) {
            return wider;
        }
        int dearer = Double.compare(mode.cost() * mode.carriersFor(gbps), other.cost() * other.carriersFor(gbps));
        return dearer != 0
                ? dearer
                : wider != 0
                        ? wider
                        : Double.compare(in.model().tolerance(other), in.model().tolerance(mode));
    }

    /** No signal for the rate is narrower along the route; empty where no mode works there. */
    public OptionalInt fewestSlots(Route route, double gbps, Transceiver ends) {
        int fewest = Integer.MAX_VALUE;
        for (AmplifiedBand one : bands) {
            for (Mode mode : one.isOn(route) ? one.modes() : List.<Mode>of()) {
                if (slotsFor(mode, gbps) < fewest
                        && ends.sends(mode, gbps)
                        && one.model().works(mode, route, ends.accessKm())) {
                    fewest = slotsFor(mode, gbps);
                }
            }
        }
        return fewest == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(fewest);
    }

    /** Whether the mode works along the route in some band. */
    public boolean works(Mode mode, Route route, double accessKm) {
        return bands.stream().anyMatch(one -> one.works(mode, route, accessKm));
    }

    /** As {@link TransmissionModel#mayWork}, in some band. */
    public boolean mayWork(Mode mode, List<Route> lightest, double accessKm) {
        return bands.stream().anyMatch(one -> {
            List<Route> equipped = lightest.stream().filter(one::isOn).collect(toList());
            return one.modes().contains(mode)
                    && !equipped.isEmpty()
                    && one.model().mayWork(mode, equipped, accessKm);
        });
    }

    /** Empty where its band does not have the mode, or knows nothing of noise. */
    public Optional<Quality> quality(Mode mode, Channel channel, Route route, double accessKm) {
        return bandOf(channel)
                .filter(one -> one.modes().contains(mode))
                .flatMap(one -> one.model().quality(mode, route, accessKm));
    }

    /** Those of all its bands; see {@link TransmissionModel#fibreWeights}. */
    public List<double[]> fibreWeights(Network network) {
        return bands.size() == 1
                ? bands.get(0).fibreWeights(network)
                : bands.stream()
                        .flatMap(one -> one.fibreWeights(network).stream())
                        .distinct()
                        .collect(toList());
    }

    /** A length beyond which the mode works on no route of this network. */
    public double longestKm(Mode mode, Network network) {
        return bands.stream()
                .filter(one -> one.modes().contains(mode))
                .mapToDouble(one -> one.model().longestKm(mode, network))
                .max()
                .orElse(0);
    }

    /** What it cannot judge of the network's equipment, and what it has to assume. */
    public Findings inspect(Network network) {
        Findings findings = new Findings();
        for (AmplifiedBand one : bands) {
            one.model().inspect(network, findings);
            long fibres = IntStream.range(0, network.fibreCount())
                    .filter(network::exists)
                    .count();
            if (fibres > 0 && one.lacking(network).cardinality() == fibres) {
                findings.warn("No link is equipped for the " + one.name()
                        + " band. A link's \"bands\" or its amplifiers say what it carries.");
            } else if (one.modes().isEmpty() && !modes.isEmpty()) {
                findings.warn("No mode tunes to the " + one.name() + " band, so only demands in slots can use it.");
            }
        }
        return findings;
    }
}
