package org.flexgrid.pce.plan;

/** Why a search ended. */
public enum Ending {
    BOUND("it reached its bound"),
    STALLED("it had found nothing better for long"),
    STEPS("its steps were used up"),
    TIME_LIMIT("its time was up"),
    CANCELLED("it was cancelled");

    private final String cause;

    Ending(String cause) {
        this.cause = cause;
    }

    /** What follows "The search ended because". */
    public String cause() {
        return cause;
    }
}
