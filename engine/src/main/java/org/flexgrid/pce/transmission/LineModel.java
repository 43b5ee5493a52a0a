package org.flexgrid.pce.transmission;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Band;

/** What a line does to the worst carrier of a full band. {@link GaussianNoise} adds that up along routes. */
public interface LineModel {
    /** What the GSNR must have above a mode's limit. */
    double marginDb();

    /** Equal for modes that the fibres treat alike. */
    Object kindOf(Mode mode);

    /** The power of one of its carriers, against that of other modes. */
    double relativePowerDb(Mode mode);

    /** As {@link TransmissionModel#passband}. */
    Optional<Band> passband(LinkTraits fibre);

    /** From the ROADM at its start, inclusive, to the input of the next. */
    Passage along(Mode mode, LinkTraits fibre, double lengthKm);

    /** The transmitter, with what adds its light to the ROADM. */
    List<Stage> adding(Mode mode, Network network, int node);

    /** The last ROADM, with what drops the light from it. */
    List<Stage> dropping(Mode mode, Network network, int node);

    /** The fibre between the transceivers and their ROADMs. */
    List<Stage> access(Mode mode, double lengthKm);

    /** What a transmitter gives its ROADM. */
    default double transmittedMw() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether ROADMs level signal and noise together, so that each leaves less of the signal. */
    boolean droops();

    default void inspect(Network network, Findings findings) {}

    /** The stages of one fibre. Immutable. */
    final class Passage {
        /** That of a fibre across which no mode works. */
        public static final Passage NONE = new Passage(List.of(Stage.named("").withNoise(Double.POSITIVE_INFINITY, 0)));

        final List<Stage> stages;
        final double neededMw;
        final double deliveredMw;

        /** For a line whose ROADMs always get enough power. */
        public Passage(List<Stage> stages) {
            this(stages, 0, Double.POSITIVE_INFINITY);
        }

        /** A ROADM only attenuates, so a carrier that is delivered with less than the next fibre needs stays that much weaker on it. */
        public Passage(List<Stage> stages, double neededMw, double deliveredMw) {
            this.stages = List.copyOf(stages);
            this.neededMw = neededMw;
            this.deliveredMw = deliveredMw;
        }
    }
}
