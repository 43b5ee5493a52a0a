package org.flexgrid.pce.cli;

import java.util.BitSet;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.json.NetworkJson;
import org.flexgrid.pce.app.report.FibreSpectrum;
import org.flexgrid.pce.app.report.SlotRange;
import org.flexgrid.pce.app.report.SpectrumReport;
import org.flexgrid.pce.app.service.FlexgridService;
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
    Answer run(FlexgridService service) {
        SpectrumReport spectrum = service.spectrum();
        if (link == null) {
            return new Answer(() -> NetworkJson.of(spectrum), () -> overview(spectrum));
        }
        String id = new LinkCompleter().meant(link, service);
        List<FibreSpectrum> fibres = spectrum.links().get(id);
        if (fibres == null) {
            throw RefusedException.notFound("link", link, spectrum.links().keySet());
        }
        return new Answer(() -> NetworkJson.of(spectrum.only(id)), () -> ranges(fibres));
    }

    private static String overview(SpectrumReport spectrum) {
        int slots = spectrum.band().slots();
        TextTable table = new TextTable(List.of("Link", "Used", "Widest free", "Slots 0 to " + (slots - 1)));
        spectrum.links().forEach((id, fibres) -> {
            BitSet used = new BitSet();
            fibres.forEach(fibre ->
                    fibre.ranges().forEach(range -> used.set(range.firstSlot(), range.firstSlot() + range.slots())));
            int widest =
                    fibres.stream().mapToInt(FibreSpectrum::widestFreeRun).min().orElse(0);
            int absent = fibres.stream()
                    .mapToInt(fibre -> fibre.ranges().stream()
                            .filter(range -> range.use() == SlotRange.Use.NOT_OFFERED)
                            .mapToInt(SlotRange::slots)
                            .sum())
                    .max()
                    .orElse(0);
            table.add(List.of(
                    id,
                    100 * (used.cardinality() - absent) / Math.max(1, slots - absent) + "%",
                    String.valueOf(widest),
                    bar(used, slots)));
        });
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

    private static String ranges(List<FibreSpectrum> fibres) {
        TextTable table = new TextTable(List.of("From", "To", "Slots", "Used by"));
        fibres.forEach(fibre -> fibre.ranges()
                .forEach(range -> table.add(List.of(
                        fibre.source(),
                        fibre.target(),
                        PlanText.slotRange(range.firstSlot(), range.slots()),
                        range.connection().orElse("(" + Words.label(range.use()) + ")")))));
        return fibres.stream().allMatch(fibre -> fibre.ranges().isEmpty())
                ? "All its slots are free."
                : table.toString();
    }
}
