package org.flexgrid.netconf.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.flexgrid.netconf.session.RefusalException;

/** A two-way port, which on the device may be a pair of one-way ports. Immutable. */
public final class OpticalPort {
    /** Above those that OpenROADM's degrees and add/drop groups give. */
    private static final long FIRST_DERIVED_NUMBER = 100_000_000;

    private final long number;
    private final List<String> names;
    private final Role role;
    private final boolean isUp;
    private final Grid grid;
    private final String group;
    private final String note;

    /** What a port is for. */
    public enum Role {
        LINE,
        ADD_DROP,
        TRANSCEIVER
    }

    /** It goes by the first of its names. */
    public OpticalPort(long number, List<String> names, Role role, boolean isUp, Grid grid) {
        this(number, names, role, isUp, grid, "", "");
    }

    private OpticalPort(
            long number, List<String> names, Role role, boolean isUp, Grid grid, String group, String note) {
        this.number = number;
        this.names = List.copyOf(names);
        this.role = role;
        this.isUp = isUp;
        this.grid = grid;
        this.group = group;
        this.note = note;
    }

    /** A number from the place in a list would pass to another port when a card is added, and lit rules with it. */
    public static long numberFor(String name) {
        CRC32 checksum = new CRC32();
        checksum.update(name.getBytes(UTF_8));
        return FIRST_DERIVED_NUMBER + checksum.getValue() % (9 * FIRST_DERIVED_NUMBER);
    }

    public OpticalPort inGroup(String name) {
        return new OpticalPort(number, names, role, isUp, grid, name, note);
    }

    public OpticalPort withNote(String text) {
        return new OpticalPort(number, names, role, isUp, grid, group, text);
    }

    public void requirePasses(Channel channel) throws RefusalException {
        Optional<String> objection = grid.objection(channel);
        if (objection.isPresent()) {
            throw new RefusalException(name() + " " + objection.get() + ", so it cannot have " + channel + ".");
        }
    }

    public RefusalException taken(Channel wanted, String holder) {
        return new RefusalException(name() + " cannot have " + wanted + ", because " + holder + " overlaps it.");
    }

    public long number() {
        return number;
    }

    public String name() {
        return names.get(0);
    }

    public boolean isNamed(String name) {
        return names.contains(name);
    }

    public Role role() {
        return role;
    }

    public boolean isUp() {
        return isUp;
    }

    public Grid grid() {
        return grid;
    }

    /** The add/drop group that allows each frequency once, or the empty text. */
    public String group() {
        return group;
    }

    /** What users should know of the channels that leave here, or the empty text. */
    public String note() {
        return note;
    }
}
