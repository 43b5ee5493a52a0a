package org.flexgrid.pce.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    private Path dir;

    private String run(String part) {
        StringWriter text = new StringWriter();
        Commands.create(new Main())
                .setOut(new PrintWriter(text))
                .setErr(new PrintWriter(text))
                .execute(dir.toString(), "--only", part);
        return text.toString();
    }

    @Test
    void plansStandBesideTheRecords() throws IOException {
        Path instance = Files.createDirectories(dir.resolve("tight/example"));
        Files.copy(Path.of("../examples/nsfnet/network.json"), instance.resolve("network.json"));
        Files.copy(Path.of("../examples/nsfnet/demands.csv"), instance.resolve("demands.csv"));
        Files.writeString(
                instance.resolve("profile.json"),
                ProfileFormat.write(Profiles.COHERENT).toString());
        Files.writeString(
                dir.resolve("tight/expected.csv"), "instance,best_known_gbps,bound_gbps\nexample,19400,20000\n");

        assertThat(run("tight")).contains("| example | 19400 | 9700 | 50.0% | 20000 | 9700 |");
    }

    @Test
    void missingDataIsNamed() {
        assertThat(run("rsa")).contains("expected.csv: there is no such file");
    }
}
