package org.flexgrid.pce.transmission;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;

/** The band and the transceiver modes of a network. */
public final class Profile {
    private final Band band;
    private final int guardSlots;
    private final int paddingSlots;
    private final List<Mode> modes;

    private final TransmissionModel model;

    /** With reach by km alone. */
    public Profile(Band band, int guardSlots, int paddingSlots, List<Mode> modes) {
        this(band, guardSlots, paddingSlots, modes, ReachTable.PLAIN);
    }

    public Profile(Band band, int guardSlots, int paddingSlots, List<Mode> modes, TransmissionModel model) {
        this.model = model;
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
        this.band = band;
        this.guardSlots = guardSlots;
        this.paddingSlots = paddingSlots;
        this.modes = List.copyOf(modes);
    }

    public Band band() {
        return band;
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

    public TransmissionModel model() {
        return model;
    }

    /** The slots that the rate takes in this mode, with padding. */
    public int slotsFor(Mode mode, double gbps) {
        return mode.slotsFor(gbps) + paddingSlots;
    }

    /** The narrowest that carries the rate along the route between these ends; among equals, the one with the most to spare. */
    public Optional<Mode> narrowestMode(Route route, double gbps, Transceiver ends) {
        Mode best = null;
        for (Mode mode : modes) {
            int wider = best == null ? -1 : mode.slotsFor(gbps) - best.slotsFor(gbps);
            if ((best == null || wider < 0 || (wider == 0 && isHardier(mode, best)))
                    && ends.sends(mode, gbps)
                    && model.works(mode, route, ends.accessKm())) {
                best = mode;
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean isHardier(Mode mode, Mode other) {
        return model instanceof GaussianNoise
                ? mode.osnrDb().orElseThrow() / 10 - Math.log10(mode.baudGBd().orElseThrow())
                        < other.osnrDb().orElseThrow() / 10
                                - Math.log10(other.baudGBd().orElseThrow())
                : mode.reachKm() > other.reachKm();
    }
}
