package org.flexgrid.pce.transmission;

import java.util.Optional;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Starts;

/** What is sent along a route: its width, where it may lie and, unless the demand fixed the width, its mode. */
public final class Signal {
    private final Optional<Mode> mode;
    private final int slots;
    private final Starts starts;

    public Signal(Optional<Mode> mode, int slots, Starts starts) {
        this.mode = mode;
        this.slots = slots;
        this.starts = starts;
    }

    public Optional<Mode> mode() {
        return mode;
    }

    /** With padding, without guard bands. */
    public int slots() {
        return slots;
    }

    public Starts starts() {
        return starts;
    }

    /** Whether an empty band has a place for it. */
    public boolean fits(Band band) {
        return slots <= band.slots() && !starts.isEmpty();
    }
}
