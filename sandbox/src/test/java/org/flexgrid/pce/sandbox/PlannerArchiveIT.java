package org.flexgrid.pce.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The planner's archive, unpacked far from the checkout. */
class PlannerArchiveIT {
    @TempDir
    Path dir;

    private String run(String script) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("bash", "-ec", script)
                .directory(dir.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .put(
                        "ARCHIVE",
                        Checkout.file("dist/target/flexgrid-planner.tar.gz").toString());
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void itPlansChecksAndCompletesThroughALinkFromAFolderWithASpace() throws Exception {
        run(
                "mkdir 'my tools'; tar -xzf \"$ARCHIVE\" -C 'my tools' --strip-components 1; ln -s 'my tools/bin/pce' pce; cp 'my tools'/examples/nsfnet/* .");
        assertThat(run("./pce --version")).containsPattern("\\d+\\.\\d+\\.\\d+");
        assertThat(
                        run(
                                "./pce plan network.json demands.csv --solver exact --scale 0.5 --json > plan.json; ./pce check network.json plan.json"))
                .contains("The plan is valid. Served 40 of 40 demands, 4850 Gb/s");
        assertThat(run("source <(./pce completion); complete -p pce")).contains("_complete_pce");
    }

    @Test
    void itHoldsNativeCodeForOnePlatformAndNoBenchmarks() throws Exception {
        assertThat(run("tar -tzf \"$ARCHIVE\"")
                        .lines()
                        .filter(name -> name.matches(".*(ortools-(linux|darwin)|benchmarks).*jar")))
                .singleElement()
                .asString()
                .contains("ortools");
    }
}
