package org.flexgrid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FaultsTest {
    @Test
    void thoseStoredByTheFirstReleaseStillOpen() {
        assertThat(Faults.decode("{\"cut\":[\"A-B\"],\"offline\":[\"C\"],\"refuse\":[]}")
                        .toJson())
                .hasToString("{\"cut\":[\"A-B\"],\"offline\":[\"C\"],\"unreachable\":[],\"refuse\":[]}");
    }
}
