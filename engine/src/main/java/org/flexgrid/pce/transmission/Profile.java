package org.flexgrid.pce.transmission;

import java.util.Comparator;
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

    public Profile(Band band, int guardSlots, int paddingSlots, List<Mode> modes) {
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
        return TransmissionModel.REACH_TABLE;
    }

    /** The slots that the rate takes in this mode, with padding. */
    public int slotsFor(Mode mode, double gbps) {
        return mode.slotsFor(gbps) + paddingSlots;
    }

    /** The narrowest signal that carries the rate along the route; among equals, the mode with the most reach. */
    public Optional<Signal> signal(Route route, double gbps) {
        return modes.stream()
                .filter(mode -> model().works(mode, route))
                .min(Comparator.comparingInt((Mode mode) -> mode.slotsFor(gbps))
                        .thenComparingDouble(mode -> -mode.reachKm()))
                .map(mode -> new Signal(Optional.of(mode), slotsFor(mode, gbps)));
    }
}
