package org.flexgrid.pce.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;

/** The files under format-1 stand for what users have stored, so they must never be changed. */
class StoredPlanTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-1");

    /** Today's coherent-gn would refuse its modes. */
    @Test
    void aPlanUnderTheFirstNoiseModelKeepsItsFigures() {
        Plan plan = PlanFormat.read(Source.read(FOLDER.resolve("noise-plan.json")));
        Network network = NetworkFile.read(Source.read(FOLDER.resolve("noise-network.json")))
                .network();

        assertThat(PlanChecker.faults(new Problem(network, plan.profile(), plan.demands()), plan))
                .isEmpty();
        assertThat(PlanChecker.faults(new Problem(network, Profiles.COHERENT_GN, plan.demands()), plan))
                .anyMatch(fault -> fault.contains("dispersion"));
        assertThat(plan.lightpaths())
                .hasSize(3)
                .allSatisfy(lightpath -> assertThat(plan.profile()
                                .quality(
                                        plan.profile()
                                                .mode(lightpath.mode().orElseThrow())
                                                .orElseThrow(),
                                        lightpath.channel(),
                                        lightpath.routeIn(network),
                                        0)
                                .orElseThrow()
                                .gsnrDb())
                        .isCloseTo(lightpath.quality().orElseThrow().gsnrDb(), within(0.001)));
    }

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
        JsonNode written = mapper.readTree(PlanFormat.write(plan).toString());
        for (String added : List.of("materials", "carriers", "cost", "penaltyDb")) {
            written.findParents(added).forEach(parent -> ((ObjectNode) parent).remove(added));
        }
        assertThat(written).isEqualTo(mapper.readTree(stored.text()));
    }
}
