package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.plan.PlanText;
import org.jspecify.annotations.Nullable;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-spectrum",
        description = "Shows how full each link is, or who uses the slots of one")
public final class SpectrumCommand extends FlexgridCommand {
    private static final int BAR_CELLS = 48;

    @Argument(name = "link", description = "A link's id")
    @Completion(LinkCompleter.class)
    private @Nullable String link;

    @Override
    JsonNode run(FlexgridService service) {
        ObjectNode spectrum = service.spectrum();
        if (link == null) {
            return spectrum;
        }
        List<String> ids = values(spectrum.path("links"), "id");
        int index = ids.indexOf(new LinkCompleter().meant(link, service));
        if (index < 0) {
            throw RefusedException.notFound("link", link, ids);
        }
        return spectrum.set("links", Json.array(List.of(spectrum.path("links").get(index)), json -> json));
    }

    @Override
    String text(JsonNode spectrum) {
        return link == null ? overview(spectrum) : ranges(spectrum.path("links").get(0));
    }

    private static String overview(JsonNode spectrum) {
        int slots = spectrum.path("slots").asInt();
        TextTable table = new TextTable(List.of("Link", "Used", "Widest free", "Slots 0 to " + (slots - 1)));
        for (JsonNode each : spectrum.path("links")) {
            BitSet used = new BitSet();
            each.path("fibres")
                    .forEach(fibre -> fibre.path("ranges")
                            .forEach(range -> used.set(
                                    range.path("firstSlot").asInt(),
                                    range.path("firstSlot").asInt()
                                            + range.path("slots").asInt())));
            int widest = items(each.path("fibres")).stream()
                    .mapToInt(fibre -> fibre.path("widestFreeRun").asInt())
                    .min()
                    .orElse(0);
            table.add(List.of(
                    each.path("id").asText(),
                    100 * used.cardinality() / slots + "%",
                    String.valueOf(widest),
                    bar(used, slots)));
        }
        return table + "\n# in use   + partly in use   . free, on both fibres";
    }

    private static String bar(BitSet used, int slots) {
        int cells = Math.min(BAR_CELLS, slots);
        StringBuilder bar = new StringBuilder("|");
        for (int cell = 0; cell < cells; cell++) {
            int first = cell * slots / cells;
            int end = (cell + 1) * slots / cells;
            int busy = used.get(first, end).cardinality();
            bar.append(busy == 0 ? '.' : busy == end - first ? '#' : '+');
        }
        return bar.append('|').toString();
    }

    private static String ranges(JsonNode shown) {
        TextTable table = new TextTable(List.of("From", "To", "Slots", "Used by"));
        for (JsonNode fibre : shown.path("fibres")) {
            for (JsonNode range : fibre.path("ranges")) {
                table.add(List.of(
                        fibre.path("source").asText(),
                        fibre.path("target").asText(),
                        PlanText.slotRange(
                                range.path("firstSlot").asInt(),
                                range.path("slots").asInt()),
                        range.path("connection").asText("(" + range.path("use").asText() + ")")));
            }
        }
        return shown.findValues("firstSlot").isEmpty() ? "All its slots are free." : table.toString();
    }
}
