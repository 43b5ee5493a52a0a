package org.flexgrid.pce.transmission;

/** Which mode a route gets, where several work. Each falls back on the other's measure between equals. */
public enum Preference {
    /** The narrowest. */
    SPECTRUM,
    /** That whose carriers cost the least. */
    COST
}
