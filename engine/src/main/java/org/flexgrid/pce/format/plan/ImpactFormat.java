package org.flexgrid.pce.format.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.restoration.Impact;

/** Writes what failures would cost, as JSON and as a table. */
public final class ImpactFormat {
    private static final int MOST_NAMED = 5;

    private ImpactFormat() {}

    public static ObjectNode write(Impact impact) {
        ObjectNode json = Json.object();
        json.set("links", Json.strings(impact.failure().links()));
        json.set("nodes", Json.strings(impact.failure().nodes()));
        json.set("srlgs", Json.strings(impact.failure().riskGroups()));
        json.set("hitGbps", Json.number(Json.rounded(impact.hitGbps())));
        json.set("lostGbps", Json.number(Json.rounded(impact.lostGbps())));
        json.set("restoredGbps", Json.number(Json.rounded(impact.restoredGbps())));
        json.set("hit", Json.strings(impact.hit()));
        json.set("lost", Json.strings(impact.lost()));
        json.set("restored", Json.strings(impact.restored()));
        json.set("moreCarriers", Json.strings(impact.withMoreCarriers()));
        return json.set("down", Json.strings(impact.down()));
    }

    /** A row for each. {@code heading} stands above the failures' names. */
    public static TextTable table(String heading, List<Impact> impacts) {
        TextTable table = new TextTable(List.of(
                heading,
                "Demands hit",
                "Gb/s hit",
                "Gb/s lost",
                "Gb/s restored",
                "Still lost",
                "On more carriers",
                "Down until the repair"));
        for (Impact impact : impacts) {
            table.add(List.of(
                    impact.failure().toString(),
                    String.valueOf(impact.hit().size()),
                    Words.number(impact.hitGbps()),
                    Words.number(impact.lostGbps()),
                    Words.number(impact.restoredGbps()),
                    Words.number(impact.lostGbps() - impact.restoredGbps()),
                    impact.withMoreCarriers().isEmpty()
                            ? ""
                            : String.valueOf(impact.withMoreCarriers().size()),
                    Words.listed(impact.down(), MOST_NAMED)));
        }
        return table;
    }
}
