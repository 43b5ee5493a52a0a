package org.flexgrid.pce.network;

/** Which fibres of its links a lightpath lights. */
public enum Direction {
    /** The same slots on both fibres of each link. */
    BOTH,
    /** Only the fibres from source to target. */
    ONE_WAY
}
