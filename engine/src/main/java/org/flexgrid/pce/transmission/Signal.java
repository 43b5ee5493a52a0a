package org.flexgrid.pce.transmission;

import java.util.Optional;

/** What is sent along a route: its width and, unless the demand fixed the width, its mode. */
public final class Signal {
    private final Optional<Mode> mode;
    private final int slots;

    public Signal(Optional<Mode> mode, int slots) {
        this.mode = mode;
        this.slots = slots;
    }

    public Optional<Mode> mode() {
        return mode;
    }

    /** With padding, without guard bands. */
    public int slots() {
        return slots;
    }
}
