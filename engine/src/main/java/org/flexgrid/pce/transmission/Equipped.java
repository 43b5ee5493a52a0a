package org.flexgrid.pce.transmission;

import java.util.Optional;
import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.BandLetter;

/** Which bands a fibre carries, where no equipment library says what its amplifiers pass. */
final class Equipped {
    private Equipped() {}

    /** A profile with one band states that the network carries it. Among several, an amplifier for one band is taken to be for C. */
    static Optional<Band> passband(Band range, LinkTraits fibre, boolean isOnlyBand) {
        String name = AmplifiedBand.nameOf(range);
        boolean carries = !fibre.bands().isEmpty()
                ? fibre.bands().contains(name)
                : isOnlyBand
                        || name.equals(BandLetter.C.name())
                        || fibre.line().stream().noneMatch(element -> element.kind() == LineElement.Kind.AMPLIFIER);
        return carries ? Optional.of(range) : Optional.empty();
    }
}
