package org.flexgrid.pce.tapi.context;

import static org.assertj.core.api.Assertions.assertThat;

import org.flexgrid.pce.app.topology.Points;
import org.junit.jupiter.api.Test;

class UuidsTest {
    /** Orchestrators store them, so no release may change them. */
    @Test
    void theRecipesStayTheSame() {
        assertThat(Uuids.ofServicePoint(Points.parse("emulator:1/132").orElseThrow()))
                .isEqualTo("9aa5d787-35a3-367f-acef-456496092542");
        assertThat(Uuids.of("node", "emulator:1")).isEqualTo("378d77b5-3ab8-39b5-ab27-758772668a01");
        assertThat(Uuids.TOPOLOGY).isEqualTo("9ea84dd4-ae3f-3b79-8017-6c81cf382a66");
    }
}
