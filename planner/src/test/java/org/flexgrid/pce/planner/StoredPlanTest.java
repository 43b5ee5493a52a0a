package org.flexgrid.pce.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;

/** The files under format-1 stand for what users have stored, so they must never be changed. */
class StoredPlanTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-1");

    @Test
    void aPlanOfFormat1OpensWholeAndPassesItsCheck() throws IOException {
        Source stored = Source.read(FOLDER.resolve("plan.json"));
        Plan plan = PlanFormat.read(JsonReader.read(stored), List.of(), Profiles.COHERENT);
        Problem problem = new Problem(
                        NetworkFile.read(Source.read(FOLDER.resolve("network.json")))
                                .network(),
                        plan.profile(),
                        plan.demands())
                .withExisting(plan.existing());
        ObjectMapper mapper = new ObjectMapper();

        assertThat(PlanChecker.faults(problem, plan)).isEmpty();
        assertThat(mapper.readTree(PlanFormat.write(plan).toString())).isEqualTo(mapper.readTree(stored.text()));
    }
}
