package org.flexgrid.pce.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Needs the reference data, whose folder the property pce.data names. */
class NoiseAccuracyTest {
    private static Path data(String name) {
        Path folder = Path.of(System.getProperty("pce.data", "")).resolve(name);
        assumeTrue(Files.isDirectory(folder), "-Dpce.data names no folder with " + name);
        return folder;
    }

    @ParameterizedTest
    @ValueSource(strings = {"conus", "sweden", "mesh"})
    void aDesignedNetworkAgreesWithGnpy(String name) {
        assertThat(NoiseAccuracy.cases(data("gnpy-reference"), name, Optional.empty()))
                .hasSizeGreaterThan(30)
                .allSatisfy(each -> {
                    assertThat(each.errorDb).isBetween(-0.7, 0.3);
                    assertThat(each.passes ? each.spareDb() >= -0.3 : each.spareDb() < 0.7)
                            .isTrue();
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"conus", "sweden", "mesh"})
    void theBuiltInProfilePassesNothingThatGnpyRefusesWithNoMargin(String name) {
        assertThat(NoiseAccuracy.cases(data("gnpy-reference"), name, Optional.of(Profiles.COHERENT_GN)))
                .filteredOn(each -> each.passes)
                .hasSizeGreaterThan(20)
                .allMatch(each -> each.gnpyMarginDb >= 0);
    }

    @Test
    void everyChannelMatchesTheClosedForm() {
        assertThat(Arrays.stream(NoiseAccuracy.ramanErrorsDb(data("isrs"))).boxed())
                .hasSize(1902)
                .allMatch(error -> Math.abs(error) <= 0.01);
    }
}
