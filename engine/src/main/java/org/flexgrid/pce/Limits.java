package org.flexgrid.pce;

import java.util.Locale;

/** The most that an input may hold. docs/files.md lists them. */
public final class Limits {
    public static final int BYTES = 64 << 20;
    public static final int NESTING = 64;

    /** In a JSON file, which may be a plan. */
    public static final int JSON_VALUES = 5_000_000;

    public static final int LIST_ITEMS = 200_000;

    /** In any other file: its cells, or its tags and attributes. */
    public static final int VALUES = 1_000_000;

    public static final int NODES = 10_000;
    public static final int LINKS = 50_000;

    /** Of one node. */
    public static final int ADD_DROP_GROUPS = 256;

    public static final int DEMANDS = 50_000;
    /** 1 Pb/s. More is a rate in the wrong unit. */
    public static final double MAX_GBPS = 1e6;

    /** 1 kb/s. Less is no rate that anyone means. */
    public static final double MIN_GBPS = 1e-6;

    public static final int INCLUDED_NODES = 100;
    public static final int EXCLUDED = 1000;

    /** For each demand. */
    public static final int CANDIDATE_ROUTES = 1000;

    private Limits() {}

    /** The cause of a refusal. */
    public static String exceeded(String things, int limit) {
        return String.format(Locale.ROOT, "there are more %s than the limit of %,d.", things, limit);
    }
}
