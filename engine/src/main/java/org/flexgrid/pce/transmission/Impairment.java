package org.flexgrid.pce.transmission;

/** What distorts a signal besides noise, each with its key in a profile. */
public enum Impairment {
    DISPERSION("dispersionPsNm", "dispersion", "ps/nm"),
    PMD("pmdPs", "PMD", "ps"),
    PDL("pdlDb", "PDL", "dB");

    public final String key;
    public final String word;
    public final String unit;

    Impairment(String key, String word, String unit) {
        this.key = key;
        this.word = word;
        this.unit = unit;
    }

    /** The form in which it adds up along a route: dispersion as it is, and the others as squares. */
    double additive(double value) {
        return this == DISPERSION ? value : value * value;
    }

    double ofSum(double sum) {
        return this == DISPERSION ? sum : Math.sqrt(sum);
    }
}
