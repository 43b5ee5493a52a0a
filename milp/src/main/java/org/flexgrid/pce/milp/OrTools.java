package org.flexgrid.pce.milp;

/** Loads OR-Tools' native code. */
public final class OrTools {
    private OrTools() {}

    public static void load() {
        try {
            com.google.ortools.Loader.loadNativeLibraries();
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            throw new IllegalStateException(
                    "OR-Tools does not load on this machine. Use the planner's archive for this platform, or pce plan with the solver search. "
                            + e.getMessage(),
                    e);
        }
    }
}
