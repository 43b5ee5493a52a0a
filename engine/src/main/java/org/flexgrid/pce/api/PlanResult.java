package org.flexgrid.pce.api;

import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.plan.Plan;

/** A checked plan. Immutable. */
public final class PlanResult {
    private final Plan plan;

    private final List<String> warnings;

    PlanResult(Plan plan, List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        this.plan = plan;
    }

    /** A protected or regenerated demand has several. */
    public List<Assignment> lightpaths() {
        return plan.lightpaths().stream().map(Assignment::new).collect(toList());
    }

    /** By the id of each demand that is not served, why. */
    public Map<String, String> blocked() {
        Map<String, String> messages = new LinkedHashMap<>();
        plan.blocked().forEach(entry -> messages.put(entry.demand(), entry.message()));
        return messages;
    }

    /** What was assumed or not used in reading the files, and protection that one dig could defeat. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether it meets its bound. */
    public boolean isOptimal() {
        return plan.summary().optimal();
    }

    /** The plan file, which has every figure, and which a controller can apply. */
    public String toJson() {
        return Json.pretty(PlanFormat.write(plan));
    }
}
