package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.junit.jupiter.api.Test;

class PlansIT extends SystemTest {
    private static final String PLANS = Rest.PCE + "/plans";
    private static final String DEMANDS =
            "[{'source': 'Ithaca', 'target': 'Pittsburgh', 'gbps': 400}, {'source': 'Seattle', 'target': 'San Diego', 'gbps': 100}]";

    private static JsonNode plan(String demands) throws Exception {
        return rest.plan(
                new ObjectMapper().readTree(("{'solver': 'ga', 'demands': " + demands + "}").replace('\'', '"')));
    }

    private static Rest.Answer apply(JsonNode plan) throws Exception {
        return rest.post(PLANS + "/" + plan.path("id").asText() + "/apply", "");
    }

    @Test
    void theDefaultSolverAndMoeaRunInsideOnos() throws Exception {
        add("lit", "Ithaca", "Pittsburgh", 100).ok();
        ObjectNode request = Json.object()
                .put("objective", "spectrum")
                .put("steps", 5)
                .set(
                        "demands",
                        Json.array(
                                List.of(
                                        Demand.ofRate("x", "Ithaca", "Ann Arbor", 100),
                                        Demand.ofRate("y", "Ithaca", "Pittsburgh", 400)),
                                DemandFormat::write));
        JsonNode searched = rest.plan(request);
        assertThat(searched.path("solver").asText()).isEqualTo("search");
        assertThat(searched.path("summary").path("bound").asInt()).isBetween(7, 11);
        assertThat(rest.plan(request.put("solver", "moea")).path("front")).isNotEmpty();
        apply(searched).ok();
        assertLit(3);
    }

    @Test
    void applyingTwiceProvisionsOnce() throws Exception {
        JsonNode plan = plan(DEMANDS);
        assertThat(apply(plan).ok()).isEqualTo(apply(plan).ok());
        assertLit(2);
        assertThat(connections().findValues("n"))
                .isEqualTo(plan.path("lightpaths").findValues("n"));
    }

    @Test
    void aPlanThatNoLongerFitsProvisionsNothing() throws Exception {
        JsonNode plan = plan(DEMANDS);
        add("early", "Seattle", "San Diego", 100).ok();
        assertRefused(apply(plan), 409, "no longer fits");
        assertLit(1);
    }

    @Test
    void oneRefusingRoadmUndoesTheWholePlan() throws Exception {
        JsonNode plan = plan(DEMANDS);
        fault("{'refuse': 'San Diego'}");
        assertRefused(apply(plan), 502, "San Diego did not confirm");
        assertDark();
        assertThat(reservations()).isEmpty();
    }

    @Test
    void aLongPlanShowsProgressAndCanBeCancelled() throws Exception {
        String crowd = Collections.nCopies(60, "{'source': 'Seattle', 'target': 'Princeton', 'gbps': 400}")
                .toString();
        Rest.Answer started =
                post(PLANS, "{'solver': 'ga', 'timeLimit': '1h', 'threads': 1, 'demands': " + crowd + "}");
        String plan = PLANS + "/" + started.ok().path("id").asText();
        assertThat(started.status()).isEqualTo(202);
        await().until(() ->
                rest.get(plan).ok().path("progress").path("best").path("served").asInt() > 0);
        assertRefused(apply(started.body()), 409, "is RUNNING");

        assertThat(rest.delete(plan).ok().path("state").asText()).isEqualTo("CANCELLED");
        assertThat(plan(DEMANDS).path("state").asText()).isEqualTo("DONE");
    }

    @Test
    void aPlanMadeOfflineIsCheckedAndApplied() throws Exception {
        String offline = pce(
                        org.flexgrid.pce.planner.Main.class,
                        "plan",
                        Scenario.EXAMPLE.toString(),
                        Scenario.EXAMPLE.resolveSibling("demands.csv").toString(),
                        "--solver",
                        "exact",
                        "--json")
                .out();
        assertRefused(
                rest.post(PLANS, offline.replace("\"mode\":\"100G-BPSK\"", "\"mode\":\"100G-QPSK\"")),
                400,
                "beyond the reach");
        apply(rest.post(PLANS, offline).ok()).ok();
        assertLit(40);
        assertThat(connections().findValues("n"))
                .isEqualTo(new ObjectMapper().readTree(offline).findValues("n"));
    }

    @Test
    void badRequestsAreRefusedBeforeTheyQueue() throws Exception {
        assertRefused(post(PLANS, "{'solver': 'magic', 'demands': " + DEMANDS + "}"), 400, "there is no solver");
        assertRefused(
                post(PLANS, "{'solver': 'exact', 'demands': " + DEMANDS + "}"),
                400,
                "Run it with 'pce plan --json' and post that plan here");
        assertRefused(post(PLANS, "{'timelimt': 3, 'demands': " + DEMANDS + "}"), 400, "Did you mean \"timeLimit\"?");
        assertRefused(post(PLANS, "{'demands': " + DEMANDS.replace("Ithaca", "Utica") + "}"), 400, "no node is named");
        assertRefused(rest.get(PLANS + "/p0"), 404, "There is no plan");
    }

    @Test
    void aWorkbookIsReadInsideOnosAndItsPlanExportsToCsv() throws Exception {
        Path workbook = DIR.resolve("demands.xlsx");
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(workbook, Map.of("create", "true"))) {
            Files.createDirectories(zip.getPath("xl/_rels"));
            Files.writeString(zip.getPath("xl/workbook.xml"), "<workbook><sheet name='Demands' id='a'/></workbook>");
            Files.writeString(
                    zip.getPath("xl/_rels/workbook.xml.rels"),
                    "<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>");
            Files.writeString(
                    zip.getPath("xl/a.xml"),
                    "<sheetData><row><c><v>From</v></c><c><v>To</v></c><c><v>Rate</v></c></row><row><c><v>Ithaca</v></c><c><v>Pittsburgh</v></c><c><v>0.4T</v></c></row></sheetData>");
        }
        String plan = PLANS + "/"
                + rest.send("POST", PLANS + "?solver=msf", Files.readAllBytes(workbook))
                        .ok()
                        .path("id")
                        .asText();
        await().until(() -> rest.get(plan).ok().at("/summary/servedGbps").asInt() == 400);
        assertThat(rest.get(plan + "?format=csv").body().asText())
                .contains("Ithaca,Pittsburgh,PLANNED,400,both,Ithaca|Pittsburgh");
        assertThat(shell("flexgrid-plan " + workbook).out()).contains("Served 1 of 1 demand");
    }
}
