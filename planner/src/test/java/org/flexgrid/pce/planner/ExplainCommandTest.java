package org.flexgrid.pce.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    private static final String NETWORK = "../examples/nsfnet/network.json";

    @TempDir
    private Path dir;

    private static String pce(int status, String... args) {
        StringWriter out = new StringWriter();
        assertThat(Main.commandLine()
                        .setOut(new PrintWriter(out))
                        .setErr(new PrintWriter(out))
                        .execute(args))
                .as("%s", out)
                .isEqualTo(status);
        return out.toString();
    }

    private String plan(String... options) throws IOException {
        Path demands = Files.writeString(
                dir.resolve("d.csv"),
                "id,source,target,gbps,slots,Max carriers\nnear,Ithaca,Pittsburgh,400,,1\nfar,Seattle,Houston,400,,2\nraw,Ithaca,Pittsburgh,,5,");
        String[] args = Stream.concat(
                        Stream.of("plan", NETWORK, demands.toString(), "--solver", "first-fit", "--json"),
                        Stream.of(options))
                .toArray(String[]::new);
        return Files.writeString(dir.resolve("plan.json"), pce(0, args)).toString();
    }

    @Test
    void theBudgetEndsAtThePlansGsnrAndEachModeHasAVerdict() throws IOException {
        String plan = plan("--profile", "coherent-cl");
        JsonNode lightpath = new ObjectMapper()
                .readTree(Path.of(plan).toFile())
                .path("lightpaths")
                .get(0);

        JsonNode route = new ObjectMapper()
                .readTree(pce(0, "explain", NETWORK, plan, "near", "--json"))
                .path("routes")
                .get(0);

        assertThat(route.path("budget").findValuesAsText("element"))
                .filteredOn("span"::equals)
                .hasSize(5);
        assertThat(route.path("budget")
                        .get(route.path("budget").size() - 1)
                        .path("gsnrDb")
                        .asDouble())
                .isEqualTo(lightpath.path("gsnrDb").asDouble());
        assertThat(route.path("modes").findValuesAsText("chosen")).hasSize(16).containsOnlyOnce("true");
        assertThat(pce(0, "explain", NETWORK, plan, "near"))
                .containsPattern("100G-QPSK +4 +16 .* Works, but needs 4 carriers, and maxCarriers is 1.")
                .containsPattern("800G-16QAM .* Fails: the route has a GSNR of 2\\d.\\d dB in 800G-16QAM, which needs");
    }

    @Test
    void itExplainsReachesBlockedDemandsAndWidths() throws IOException {
        String plan = plan();

        assertThat(pce(0, "explain", NETWORK, plan, "near"))
                .containsPattern("400G-16QAM +1 +7 +1 +83.\\d +Chosen.")
                .contains("800G-16QAM reaches 300 km");
        assertThat(pce(0, "explain", NETWORK, plan, "far"))
                .contains("far is blocked (OUT_OF_REACH): its maxCarriers is 2", "Its shortest route is Seattle >");
        assertThat(pce(0, "explain", NETWORK, plan, "raw")).contains("It has no mode");
        assertThat(pce(2, "explain", NETWORK, plan, "neat"))
                .contains("plan.json: the plan lists no demand \"neat\". Did you mean \"near\"?");
    }

    @Test
    void aPlanKeepsItsPreferenceAndItsCountsAreChecked() throws IOException {
        String text = Files.readString(Path.of(plan("--prefer", "cost")));
        Path wrong = Files.writeString(dir.resolve("wrong.json"), text.replace("\"carriers\":1", "\"carriers\":3"));

        assertThat(text).contains("\"prefer\":\"cost\"", "\"carriers\":1,\"cost\":1", "\"transceivers\":1");
        assertThat(pce(1, "check", NETWORK, wrong.toString()))
                .contains("near: it states 3 carriers, but 400 Gb/s in 400G-16QAM takes 1.", "summary.cost is 1");
    }
}
