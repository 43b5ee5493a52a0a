package org.flexgrid.pce.app.topology;

import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.transmission.Transceiver;

/** A range of frequencies, in steps of n. Immutable. */
public final class Frequencies {
    public static final Frequencies ALL = new Frequencies(Integer.MIN_VALUE, Integer.MAX_VALUE);

    private final int lowestN;
    private final int highestN;

    public Frequencies(int lowestN, int highestN) {
        this.lowestN = lowestN;
        this.highestN = highestN;
    }

    /** An end that is not given is open. */
    static Frequencies ofTHz(OptionalDouble lowest, OptionalDouble highest) {
        return new Frequencies((int) Math.ceil(Channel.stepsTo(lowest.orElse(Double.NEGATIVE_INFINITY))), (int)
                Math.floor(Channel.stepsTo(highest.orElse(Double.POSITIVE_INFINITY))));
    }

    public Frequencies within(Frequencies other) {
        return new Frequencies(Math.max(lowestN, other.lowestN), Math.min(highestN, other.highestN));
    }

    public boolean isBounded() {
        return lowestN > Integer.MIN_VALUE || highestN < Integer.MAX_VALUE;
    }

    /** The band's slots that do not lie wholly inside. */
    public BitSet outside(Band band) {
        BitSet slots = new BitSet();
        IntStream.range(0, isBounded() ? band.slots() : 0)
                .filter(slot -> band.channel(slot, 1).n() <= lowestN
                        || band.channel(slot, 1).n() >= highestN)
                .forEach(slots::set);
        return slots;
    }

    /** A transceiver that tunes only to these. */
    public Transceiver limiting(Transceiver transceiver) {
        return transceiver.worstWith(new Transceiver(0, lowestN, highestN, false));
    }
}
