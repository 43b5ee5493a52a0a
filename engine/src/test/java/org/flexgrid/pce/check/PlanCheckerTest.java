package org.flexgrid.pce.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCheckerTest {
    private static final String PLAN = """
            {"formatVersion": 1, "lightpaths": [
              {"demand": "a", "route": ["A", "B", "C"], "firstSlot": 0, "slots": 4, "n": 4, "m": 4, "mode": "far", "gbps": 100, "km": 700},
              {"demand": "b", "route": ["C", "B"], "firstSlot": 5, "slots": 2, "n": 12, "m": 2, "mode": "near"}],
             "blocked": [{"demand": "c", "reason": "NO_SPECTRUM"}],
             "summary": {"served": 2, "blocked": 1, "servedGbps": 200, "spectrumSlots": 7, "slotLinks": 10, "bound": 300, "optimal": false}}
            """;

    private final Profile profile =
            new Profile(new Band(193.1, 8), 1, 0, List.of(new Mode("near", 500, 50, 1), new Mode("far", 1000, 25, 1)));
    private final Problem problem = new Problem(
            Network.builder().link("A", "B", 300).link("B", "C", 400).build(),
            profile,
            List.of(
                    Demand.ofRate("a", "A", "C", 100),
                    Demand.ofRate("b", "C", "B", 100),
                    Demand.ofRate("c", "A", "C", 100)));

    private List<String> faults(String plan) {
        return PlanChecker.faults(
                problem, PlanFormat.read(JsonReader.read(Source.of("plan", plan)), problem.demands(), profile));
    }

    @Test
    void aRightPlanPasses() {
        assertThat(faults(PLAN)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "firstSlot": 5, "slots": 2, "n": 12 | "firstSlot": 3, "slots": 2, "n": 8  | b: it overlaps a
            "firstSlot": 5, "slots": 2, "n": 12 | "firstSlot": 4, "slots": 2, "n": 10 | or its guard band on B-C
            "firstSlot": 5, "slots": 2, "n": 12 | "firstSlot": 7, "slots": 2, "n": 16 | outside the band
            "slots": 2, "n": 12, "m": 2 | "slots": 1, "n": 11, "m": 1 | 1 slot cannot carry 100 Gb/s
            "n": 12            | "n": 13           | but its slots are n=12 m=2
            "mode": "far"      | "mode": "near"    | 700 km, and near reaches 500
            "mode": "far"      | "mode": "x"       | the profile has no mode
            "gbps": 100        | "gbps": 50        | it carries 50 of 100 Gb/s
            "km": 700          | "km": 500         | add up to 700
            ["A", "B", "C"]    | ["A", "C"]        | no link leads from A to C
            ["C", "B"]         | ["B", "C"]        | does not lead from C to B
            ["C", "B"]         | ["C", "B", "C"]   | loop
            "mode": "near"     | "mode": "near", "direction": "one-way" | unlike the demand
            "demand": "c"      | "demand": "a"     | appears 2 times
            NO_SPECTRUM        | NO_ROUTE          | a route exists
            NO_SPECTRUM        | OUT_OF_REACH      | a route is in reach
            "slotLinks": 10    | "slotLinks": 9    | summary.slotLinks is 9
            "bound": 300       | "bound": 150      | beats its own bound
            "optimal": false   | "optimal": true   | does not meet a bound
            """)
    void eachKindOfFaultIsFound(String right, String wrong, String fault) {
        assertThat(faults(PLAN.replace(right, wrong))).anyMatch(found -> found.contains(fault));
    }
}
