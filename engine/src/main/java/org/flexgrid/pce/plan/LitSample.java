package org.flexgrid.pce.plan;

import java.util.function.ObjIntConsumer;

/** Shows a policy some of the lightpaths that are lit, so that it can tell which routes and widths are in demand. */
public interface LitSample {
    LitSample NONE = (most, each) -> {};

    /** Gives the lit fibres and the slots of up to {@code most} lightpaths, spread evenly over all. */
    void sample(int most, ObjIntConsumer<int[]> each);
}
