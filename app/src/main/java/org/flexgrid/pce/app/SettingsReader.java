package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.durable.TextMaps;
import org.flexgrid.pce.app.store.SettingsCopy;
import org.onosproject.cfg.ComponentConfigService;
import org.onosproject.cfg.ConfigProperty;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.StorageException;
import org.onosproject.store.service.StorageService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads ONOS's component configuration: ours, and what we need of the controller's. */
final class SettingsReader {
    private static final Logger LOG = LoggerFactory.getLogger(SettingsReader.class);
    private static final String FLOW_RULES = "org.onosproject.net.flow.impl.FlowRuleManager";
    private static final String KEEPS_RULES = "allowExtraneousRules";

    private final ComponentConfigService components;
    /** Stored, so that a restart with a misspelt setting still has the last valid one. */
    private final ConsistentMap<String, String> lastValid;

    private final Storage storage;
    private final SettingsCopy copy;

    SettingsReader(ComponentConfigService components, StorageService service, Storage storage) {
        this.storage = storage;
        this.copy = new SettingsCopy(storage);
        this.components = components;
        this.lastValid = TextMaps.open(service, "flexgrid-valid-settings");
    }

    /** ONOS's register has the stored values before the component is told of them. */
    synchronized Configuration read() {
        Map<String, String> before = new HashMap<>(lastValid.asJavaMap());
        Configuration configuration = Configuration.read(settings(), before);
        configuration.faults().forEach(fault -> LOG.warn("{}", fault));
        configuration.valid().forEach((name, value) -> {
            if (!value.equals(before.get(name))) {
                lastValid.put(name, value);
            }
        });
        return configuration;
    }

    /** While the storage is in doubt, so is the register. */
    private Map<String, String> settings() {
        String component = FlexgridPce.class.getName();
        Map<String, String> registered = properties(component);
        if (!storage.isTrusted()) {
            return copy.get().orElse(registered);
        }
        Map<String, String> settings = new HashMap<>(registered);
        if (copy.wereLost()) {
            copy.get().ifPresent(kept -> settings.replaceAll(kept::getOrDefault));
            settings.forEach((name, value) -> {
                if (!value.equals(registered.get(name))) {
                    LOG.error("ONOS's storage has lost the setting {}, so it is set again as it was", name);
                    set(component, name, value);
                }
            });
            if (!properties(component).equals(settings)) {
                // They count as lost until the register has them, which has the component read them again.
                return settings;
            }
        }
        copy.set(settings);
        return settings;
    }

    /** On a damaged storage ONOS cannot set it, and the copy stays in force. */
    private void set(String component, String name, String value) {
        try {
            components.setProperty(component, name, value);
        } catch (StorageException e) {
            LOG.warn("ONOS could not set {}: {}", name, e.toString());
        }
    }

    boolean keepsUnlistedRules() {
        return Boolean.parseBoolean(properties(FLOW_RULES).get(KEEPS_RULES));
    }

    List<String> controllerWarnings() {
        return keepsUnlistedRules()
                ? List.of()
                : List.of(
                        "A restart of ONOS would put the light out, because it removes the rules that it has forgotten. Run: cfg set "
                                + FLOW_RULES + " " + KEEPS_RULES + " true");
    }

    private Map<String, String> properties(String component) {
        return Stream.ofNullable(components.getProperties(component))
                .flatMap(Set::stream)
                .filter(property -> property.value() != null)
                .collect(toMap(ConfigProperty::name, ConfigProperty::value));
    }
}
