package org.flexgrid.pce.plan;

/** A demand that has no lightpath, with the cause and what would help. */
public final class Blocked {
    private final String demand;
    private final BlockReason reason;
    private final String message;

    public Blocked(String demand, BlockReason reason, String message) {
        this.demand = demand;
        this.reason = reason;
        this.message = message;
    }

    /** Words the message as "d7 is blocked (NO_SPECTRUM): cause". */
    public static Blocked because(Demand demand, BlockReason reason, String cause) {
        return new Blocked(demand.id(), reason, demand.id() + " is blocked (" + reason + "): " + cause);
    }

    /** The demand's id. */
    public String demand() {
        return demand;
    }

    public BlockReason reason() {
        return reason;
    }

    public String message() {
        return message;
    }
}
