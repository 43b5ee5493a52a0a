package org.flexgrid.pce.transmission;

import java.util.HashMap;
import java.util.Map;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/** The figures of the fibre, amplifiers and ROADMs from which a {@link UniformLine} is made. Immutable. */
public final class LineSystem {
    public static final LineSystem USUAL = new LineSystem(Map.of());

    private final Map<Figure, Double> given;

    /** Each with its key in a profile, its default and its range. Powers and OSNRs are those of a 32 GBd carrier. */
    public enum Figure {
        /** The longest span. A fibre whose spans are not known is cut into equal ones. */
        SPAN_KM("spanKm", 80, 1, 400),
        LOSS_DB_PER_KM("lossDbPerKm", 0.2, 0.01, 2),
        NOISE_FIGURE_DB("noiseFigureDb", 5.5, 0, 30),

        LAUNCH_DBM("launchDbm", 0, -20, 20),
        /** A carrier's power goes with its baud rate to this power: 1 where ROADMs level the density, and 0 where they level each carrier. */
        BAUD_EXPONENT("baudExponent", 1, 0, 1),
        /** For each ROADM that sends the light into a fibre: its loss, made up by a booster. */
        ROADM_OSNR_DB("roadmOsnrDb", 33, 10, 200),
        /** For the transmitter and the add and drop stages together. */
        TRANSCEIVER_OSNR_DB("transceiverOsnrDb", 36, 10, 200),
        /** Its size; the sign does not matter. */
        BETA2_PS2_PER_KM("beta2Ps2PerKm", 21.3, 0.5, 100),
        GAMMA_PER_W_KM("gammaPerWKm", 1.2745, 0, 10),
        /** With the next, it counts only in a profile with several bands. */
        DISPERSION_SLOPE("slopePsPerNm2Km", 0.067, -1, 1),
        RAMAN_SLOPE("ramanPerWKmTHz", 0.028, 0, 1),
        /** For each ROADM that the light passes, those at its ends included. */
        ROADM_PDL_DB("roadmPdlDb", 0, 0, 10),
        /** What the GSNR must have above a mode's limit. */
        MARGIN_DB("marginDb", 2, 0, 20);

        public final String key;
        public final double least;
        public final double most;
        private final double usual;

        Figure(String key, double usual, double least, double most) {
            this.key = key;
            this.usual = usual;
            this.least = least;
            this.most = most;
        }
    }

    private LineSystem(Map<Figure, Double> given) {
        this.given = given;
    }

    public LineSystem with(Figure figure, double value) {
        if (!(value >= figure.least && value <= figure.most)) {
            throw new InputException(figure.key + " is " + Words.number(value) + "; it must be from "
                    + Words.number(figure.least) + " to " + Words.number(figure.most) + ".");
        }
        Map<Figure, Double> more = new HashMap<>(given);
        more.put(figure, value);
        return new LineSystem(more);
    }

    /** Whether it has the default. */
    public boolean isUsual(Figure figure) {
        return get(figure) == figure.usual;
    }

    public double get(Figure figure) {
        return given.getOrDefault(figure, figure.usual);
    }
}
