package org.flexgrid.pce.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptTest {
    @Test
    @org.junit.jupiter.api.Timeout(300)
    void anInterruptedSearchShowsItsProgressAndPrintsItsPlan(@TempDir Path dir) throws Exception {
        Path plan = dir.resolve("plan.json");
        Process process = Jvm.planner(
                        "-Dpce.terminal=true",
                        List.of(
                                "plan",
                                "../examples/nsfnet/network.json",
                                "../examples/nsfnet/demands.csv",
                                "--solver",
                                "ga",
                                "--time-limit",
                                "1h",
                                "--json"))
                .redirectOutput(plan.toFile())
                .start();
        assertThat(new Scanner(process.getErrorStream(), UTF_8)
                        .useDelimiter("Ctrl-C")
                        .next())
                .containsPattern("ga: 9700 Gb/s, bound 9700, \\d+ s left");

        // A test cannot count on SIGINT, which background jobs ignore. SIGTERM takes the same path.
        process.toHandle().destroy();

        assertThat(process.waitFor()).isZero();
        assertThat(PlanFormat.read(JsonReader.read(Source.read(plan)), List.of(), Profiles.COHERENT)
                        .lightpaths())
                .hasSize(40);
    }
}
