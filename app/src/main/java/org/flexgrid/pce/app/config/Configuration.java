package org.flexgrid.pce.app.config;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.solver.Solvers;
import org.flexgrid.pce.transmission.Profile;

/** The application's settings, as given to ONOS's component configuration. Immutable. */
public final class Configuration {
    /** For keeping existing connections while the real settings cannot be read. */
    private static final Map<String, String> STAND_INS = Map.of(
            "profile",
            "coherent",
            "solver",
            "best",
            "policy",
            PolicySettings.BEST,
            "k",
            "0",
            "setupTimeoutSeconds",
            "90",
            "holdOffSeconds",
            "1",
            "makeRoom",
            "false");

    private final Profile profile;
    private final Optional<String> solver;
    private final PolicySettings policy;
    private final int k;
    private final Duration setupTimeout;
    private final Duration holdOff;
    private final boolean makesRoom;
    private final Optional<String> fault;

    private Configuration(Map<String, String> properties, Optional<String> fault) {
        Element values = Element.of("configuration", properties);
        this.profile = ProfileFormat.load(values.get("profile").text());
        this.solver = Optional.of(values.get("solver").text())
                .filter(name -> !name.equals("best"))
                .map(name -> Solvers.named(name).name());
        this.policy = PolicySettings.named(values.get("policy").text());
        this.k = values.get("k").integer(0, Settings.MAX_K);
        this.setupTimeout = Duration.ofSeconds(values.get("setupTimeoutSeconds").integer(1, 3600));
        double holdOffSeconds = values.get("holdOffSeconds").number();
        if (holdOffSeconds < 0 || holdOffSeconds > 86_400) {
            throw values.get("holdOffSeconds").invalid("from 0 to 86400");
        }
        this.holdOff = Duration.ofMillis(Math.round(1000 * holdOffSeconds));
        this.makesRoom = values.get("makeRoom").flag();
        this.fault = fault;
    }

    /** Settings that cannot be read give a configuration with a {@link #fault}, so that existing connections are still kept. */
    public static Configuration read(Map<String, String> properties) {
        try {
            return new Configuration(properties, Optional.empty());
        } catch (InputException e) {
            return new Configuration(
                    STAND_INS,
                    Optional.of(
                            "Nothing is placed or restored until the configuration of org.flexgrid.pce.app.FlexgridPce is mended: "
                                    + e.getMessage()));
        }
    }

    public Optional<String> fault() {
        return fault;
    }

    /** A profile that the operator did not mean could light channels that do not reach. */
    public void requireValid() {
        if (fault.isPresent()) {
            throw new RefusedException(RefusedException.Kind.UNAVAILABLE, "BAD_CONFIGURATION", fault.get());
        }
    }

    public Profile profile() {
        return profile;
    }

    /** What a plan's own settings start from. */
    public Settings.Builder planSettings() {
        Settings.Builder builder = Settings.builder();
        solver.ifPresent(builder::solver);
        return k > 0 ? builder.k(k) : builder;
    }

    /** What places single demands. */
    public PolicySettings policy() {
        return k > 0 ? policy.withK(k) : policy;
    }

    public Duration setupTimeout() {
        return setupTimeout;
    }

    /** How long after a failure its connections are rerouted. */
    public Duration holdOff() {
        return holdOff;
    }

    /** Whether a demand that would be blocked may move others. */
    public boolean makesRoom() {
        return makesRoom;
    }
}
