package org.flexgrid.pce.app.config;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.transmission.Preference;
import org.flexgrid.pce.transmission.Profile;

/** The application's settings, as given to ONOS's component configuration. Immutable. */
public final class Configuration {
    /** They stand in for a setting that has never been valid. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "profile",
            "coherent",
            "solver",
            "best",
            "policy",
            Policies.best().name(),
            "k",
            "0",
            "setupTimeoutSeconds",
            "90",
            "holdOffSeconds",
            "1",
            "makeRoom",
            "false",
            "prefer",
            "profile",
            "revertSeconds",
            "300",
            "sparePorts",
            "rerouting");

    private static final String PROFILE = "profile";

    private final Profile statedProfile;
    private final Profile profile;
    private final Optional<String> solver;
    private final PolicySettings policy;
    private final int k;
    private final Duration setupTimeout;
    private final Duration holdOff;
    private final boolean makesRoom;
    private final Duration waitToRestore;
    private final SparePorts sparePorts;
    private final Map<String, String> valid;
    private final List<String> faults;

    /** Which moves may light the new lightpath on other add/drop ports, before the old one goes. */
    public enum SparePorts {
        NEVER,
        /** Changes, drains and reverts. */
        REROUTING,
        /** Also defragmentation, and making room. */
        ALWAYS
    }

    private Configuration(Map<String, String> valid, List<String> faults) {
        Map<String, String> properties = new HashMap<>(DEFAULTS);
        properties.putAll(valid);
        Element values = Element.of("configuration", properties);
        this.statedProfile = ProfileFormat.load(values.get("profile").text());
        this.profile = values.get("prefer").text().equals(PROFILE)
                ? statedProfile
                : statedProfile.preferring(values.get("prefer").choice(Preference.class));
        this.solver = Optional.of(values.get("solver").text())
                .filter(name -> !name.equals("best"))
                .map(name -> Solvers.named(name).name());
        this.policy = Policies.named(values.get("policy").text());
        this.k = values.get("k").integer(0, Limits.CANDIDATE_ROUTES);
        this.setupTimeout = Duration.ofSeconds(values.get("setupTimeoutSeconds").integer(1, 3600));
        double holdOffSeconds = values.get("holdOffSeconds").number();
        if (holdOffSeconds < 0 || holdOffSeconds > 86_400) {
            throw values.get("holdOffSeconds").invalid("from 0 to 86400");
        }
        this.holdOff = Duration.ofMillis(Math.round(1000 * holdOffSeconds));
        this.makesRoom = values.get("makeRoom").flag();
        this.waitToRestore =
                Duration.ofMillis(Math.round(1000 * values.get("revertSeconds").within(0, 604_800)));
        this.sparePorts = values.get("sparePorts").choice(SparePorts.class);
        this.valid = Map.copyOf(valid);
        this.faults = List.copyOf(faults);
    }

    /**
     * A setting that cannot be read keeps its last valid value, and adds one of the {@link #faults}.
     *
     * @param lastValid what {@link #valid} gave before
     */
    public static Configuration read(Map<String, String> properties, Map<String, String> lastValid) {
        Map<String, String> valid = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (String name : new TreeSet<>(DEFAULTS.keySet())) {
            String value = properties.getOrDefault(name, DEFAULTS.get(name));
            try {
                Configuration alone = new Configuration(Map.of(name, value), List.of());
                // A profile's file may change or go.
                valid.put(
                        name,
                        name.equals(PROFILE)
                                ? ProfileFormat.write(alone.profile).toString()
                                : value);
            } catch (InputException e) {
                Optional<String> last = Optional.ofNullable(lastValid.get(name));
                last.ifPresent(kept -> valid.put(name, kept));
                faults.add("The setting " + name + " of org.flexgrid.pce.app.FlexgridPce is invalid, so "
                        + (name.equals(PROFILE)
                                ? last.map(any -> "the last valid one stays in force")
                                        .orElse("nothing is placed or restored")
                                : Words.quote(last.orElse(requireNonNull(DEFAULTS.get(name)))) + " stays in force")
                        + ". " + e.getMessage());
            }
        }
        return new Configuration(valid, faults);
    }

    /** Each setting's last valid value. */
    public Map<String, String> valid() {
        return valid;
    }

    /** A sentence or two for each setting that is invalid. */
    public List<String> faults() {
        return faults;
    }

    /** Throws where no profile has ever been valid: one that the operator did not mean could light channels that do not reach. */
    public void requireProfile() {
        if (!valid.containsKey(PROFILE)) {
            throw new RefusedException(
                    RefusedException.Kind.UNAVAILABLE, "BAD_CONFIGURATION", String.join(" ", faults));
        }
    }

    /** As its setting has it, whatever the setting "prefer" says. */
    public Profile statedProfile() {
        return statedProfile;
    }

    public Profile profile() {
        return profile;
    }

    /** What a plan's own settings start from. */
    public Settings.Builder planSettings() {
        Settings.Builder builder = Solvers.settings();
        solver.ifPresent(name -> builder.solver(Solvers.named(name)));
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

    /** How long the home route of a revertive connection must have been fit for use before it goes back. */
    public Duration waitToRestore() {
        return waitToRestore;
    }

    public SparePorts sparePorts() {
        return sparePorts;
    }
}
