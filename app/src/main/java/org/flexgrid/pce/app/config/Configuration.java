package org.flexgrid.pce.app.config;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.solver.Solvers;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

/** The application's settings, as given to ONOS's component configuration. Immutable. */
public final class Configuration {
    private final Profile profile;
    private final Optional<String> solver;
    private final PolicySettings policy;
    private final OptionalInt k;
    private final Duration setupTimeout;
    private final Optional<String> fault;

    private Configuration(
            Profile profile,
            Optional<String> solver,
            PolicySettings policy,
            OptionalInt k,
            Duration setupTimeout,
            Optional<String> fault) {
        this.profile = profile;
        this.solver = solver;
        this.policy = policy;
        this.k = k;
        this.setupTimeout = setupTimeout;
        this.fault = fault;
    }

    /** Settings that cannot be read give a configuration with a {@link #fault}, so that existing connections are still kept. */
    public static Configuration read(Map<String, String> properties) {
        try {
            Element values = Element.of("configuration", properties);
            Optional<String> solver = Optional.of(values.get("solver").text())
                    .filter(name -> !name.equals("best"))
                    .map(name -> Solvers.named(name).name());
            int k = values.get("k").integer(0, Settings.MAX_K);
            return new Configuration(
                    ProfileFormat.load(values.get("profile").text()),
                    solver,
                    PolicySettings.named(values.get("policy").text()),
                    k == 0 ? OptionalInt.empty() : OptionalInt.of(k),
                    Duration.ofSeconds(values.get("setupTimeoutSeconds").integer(1, 3600)),
                    Optional.empty());
        } catch (InputException e) {
            return new Configuration(
                    Profiles.COHERENT,
                    Optional.empty(),
                    PolicySettings.named(PolicySettings.BEST),
                    OptionalInt.empty(),
                    Duration.ofSeconds(90),
                    Optional.of(
                            "Nothing is placed until the configuration of org.flexgrid.pce.app.FlexgridPce is mended: "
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
        k.ifPresent(builder::k);
        return builder;
    }

    /** What places single demands. */
    public PolicySettings policy() {
        return k.isPresent() ? policy.withK(k.getAsInt()) : policy;
    }

    public Duration setupTimeout() {
        return setupTimeout;
    }
}
