package org.flexgrid.pce.planner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.ui.PageFiles;

/** A plan as one HTML file that needs nothing else. It holds the live page's own modules, which an import map finds. */
final class Report {
    private static final String MAIN = "report.js";
    private static final Pattern IMPORT = Pattern.compile("^(import .* from ')\\./([a-z]+\\.js)';$", Pattern.MULTILINE);

    private Report() {}

    static String html(Network network, Plan plan) {
        ObjectNode modules = Json.object();
        collect(MAIN, modules);
        String importMap = Json.object().set("imports", modules).toString();
        ObjectNode data = Json.object().set("network", NetworkFormat.write(network));
        data.set("plan", PlanFormat.write(plan));
        data.path("network").path("links").forEach(link -> markBands((ObjectNode) link, network, plan.profile()));
        for (int i = 0; i < plan.lightpaths().size(); i++) {
            ObjectNode shown = (ObjectNode) data.path("plan").path("lightpaths").get(i);
            plan.lightpaths()
                    .get(i)
                    .spareKm(network, plan.profile(), 0)
                    .ifPresent(km -> shown.set("spareKm", Json.number(km)));
        }
        return String.join(
                "\n",
                "<!DOCTYPE html>",
                "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src data: 'sha256-"
                        + sha256(importMap) + "'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'\">",
                "<title>Flexgrid PCE: plan</title><link rel=\"icon\" href=\""
                        + address("image/svg+xml", file("icon.svg")) + "\">",
                "<style>" + file("page.css") + file("figures.css") + "</style>",
                // Only a < could end the script.
                "<script type=\"application/json\" id=\"data\">"
                        + data.toString().replace("<", "\\u003c") + "</script>",
                "<script type=\"importmap\">" + importMap + "</script>",
                "<script src=\"" + address("text/javascript", file("d3.min.js")) + "\"></script>",
                "<script type=\"module\" src=\"" + modules.path(MAIN).asText() + "\"></script>",
                "</head><body><noscript><p class=\"empty\">This report needs JavaScript.</p></noscript></body></html>\n");
    }

    /** The report draws no amplifiers, but shows which slots they do not pass. */
    private static void markBands(ObjectNode link, Network network, Profile profile) {
        link.remove("line");
        BitSet closed = profile.closedSlots(network.fibreTraits(NetworkFormat.fibreOf(link, network)));
        for (int first = closed.nextSetBit(0); first >= 0; first = closed.nextSetBit(closed.nextClearBit(first))) {
            link.withArray("notOffered").addArray().add(first).add(closed.nextClearBit(first) - first);
        }
    }

    /** A data address has no folder, so the imports lose theirs. */
    private static void collect(String name, ObjectNode modules) {
        if (!modules.has(name)) {
            String code = file(name);
            modules.put(name, address("text/javascript", IMPORT.matcher(code).replaceAll("$1$2';")));
            IMPORT.matcher(code).results().forEach(imported -> collect(imported.group(2), modules));
        }
    }

    private static String file(String name) {
        return PageFiles.read(name).orElseThrow();
    }

    private static String address(String type, String text) {
        return "data:" + type + ";charset=utf-8;base64," + Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            java.security.MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (java.security.NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
