package org.flexgrid.pce.spectrum;

import java.util.List;
import org.flexgrid.pce.Words;

/** The bands of single-mode fibre (ITU-T G-series Supplement 39), each with its longest wavelength. */
public enum BandLetter {
    O(1360),
    E(1460),
    S(1530),
    C(1565),
    L(1625),
    U(Double.POSITIVE_INFINITY);

    private static final double NM_THZ = 299_792.458;

    private final double longestNm;

    BandLetter(double longestNm) {
        this.longestNm = longestNm;
    }

    /** Real amplifiers reach a little past these edges, so ask for the centre of a band. */
    public static BandLetter at(double frequencyTHz) {
        for (BandLetter letter : values()) {
            if (NM_THZ / frequencyTHz <= letter.longestNm) {
                return letter;
            }
        }
        return U;
    }

    public static BandLetter named(String text) {
        return Words.choice("a band", text, List.of(values()), BandLetter::name);
    }
}
