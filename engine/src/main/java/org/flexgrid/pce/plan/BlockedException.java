package org.flexgrid.pce.plan;

/** A single demand has no lightpath. */
public final class BlockedException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Blocked blocked;

    public BlockedException(Blocked blocked) {
        super(blocked.message(), null, false, false);
        this.blocked = blocked;
    }

    public Blocked blocked() {
        return blocked;
    }
}
