package org.flexgrid.emulator.plant;

import java.util.Map;
import java.util.Optional;

/** A port of a {@link Unit}. Immutable. */
public final class Socket {
    /** The annotation that names its add/drop group. */
    static final String GROUP = "addDropGroup";

    private final long number;
    private final Role role;
    private final Passband band;
    private final Map<String, String> annotations;

    /** What it is for. */
    public enum Role {
        /** To another ROADM or an amplifier. */
        LINE,
        /** A ROADM's, with a transceiver of its own. */
        ADD_DROP,
        /** A ROADM's, to a transponder. */
        ACCESS,
        /** A transponder's line port. Its band is where it can centre its carrier. */
        TRANSCEIVER,
        /** Takes a client's signal to a transceiver of the same unit. */
        CLIENT,
        PACKET
    }

    Socket(long number, Role role, Passband band, Map<String, String> annotations) {
        this.number = number;
        this.role = role;
        this.band = band;
        this.annotations = annotations;
    }

    public long number() {
        return number;
    }

    public Role role() {
        return role;
    }

    public Passband band() {
        return band;
    }

    /** Those that its role and band do not give. */
    public Map<String, String> annotations() {
        return annotations;
    }

    /** The name of its add/drop group. */
    Optional<String> group() {
        return Optional.ofNullable(annotations.get(GROUP));
    }

    boolean passes(Passband channel) {
        return role != Role.PACKET
                && role != Role.CLIENT
                && (role == Role.TRANSCEIVER ? band.holdsCentreOf(channel) : band.contains(channel));
    }
}
