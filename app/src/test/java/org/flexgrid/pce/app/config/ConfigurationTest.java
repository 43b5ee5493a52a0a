package org.flexgrid.pce.app.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
    private static final Map<String, String> VALID = Map.of(
            "profile",
            "ofdm",
            "solver",
            "msf",
            "policy",
            "ksp-ff",
            "k",
            "3",
            "setupTimeoutSeconds",
            "7",
            "holdOffSeconds",
            "2",
            "makeRoom",
            "true");

    @ParameterizedTest
    @CsvSource({
        "profile, cohernet",
        "profile, ''",
        "solver, bets",
        "policy, prized",
        "k, -1",
        "setupTimeoutSeconds, 0",
        "holdOffSeconds, soon",
        "makeRoom, 2"
    })
    void anInvalidSettingKeepsItsLastValidValueAndIsNamed(String name, String value) {
        Configuration before = Configuration.read(VALID, Map.of());
        Map<String, String> changed = new HashMap<>(VALID);
        changed.put(name, value);

        Configuration after = Configuration.read(changed, before.valid());

        assertThat(before.faults()).isEmpty();
        assertThat(after.valid()).isEqualTo(before.valid());
        assertThat(after.faults()).singleElement().asString().contains("The setting " + name + " of", "stays in force");
    }

    @Test
    void theOtherSettingsStillChange() {
        Configuration configuration = Configuration.read(Map.of("k", "many", "holdOffSeconds", "9"), Map.of());
        assertThat(configuration.holdOff()).hasSeconds(9);
    }
}
