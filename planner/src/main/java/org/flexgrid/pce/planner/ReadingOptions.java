package org.flexgrid.pce.planner;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.network.ReadOptions;
import org.flexgrid.pce.format.table.Csv;
import picocli.CommandLine.Option;

/** What a network file lacks, or leaves open. */
public final class ReadingOptions {
    private static final double MAX_KM = 100_000;

    @Option(
            names = "--lengths",
            paramLabel = "FILE",
            description = "A CSV file of link,km or source,target,km, whose lengths come before the network's.")
    private Optional<Path> file = Optional.empty();

    @Option(
            names = "--default-km",
            paramLabel = "KM",
            description = "For each link that has neither a length nor coordinates.")
    private Optional<String> defaultKm = Optional.empty();

    @Option(
            names = "--length-key",
            paramLabel = "KEY",
            description = "The links' attribute that holds their length, such as weight.")
    private Optional<String> lengthKey = Optional.empty();

    @Option(
            names = "--opposite-entries",
            paramLabel = "one-link|parallel",
            description = "What an entry from A to B and one from B to A are. Default: as the file shows.")
    private Optional<String> opposite = Optional.empty();

    @Option(
            names = "--lone-entries",
            paramLabel = "one-way|two-way",
            description = "What an entry with no opposite is. Default: as the file shows.")
    private Optional<String> lone = Optional.empty();

    /** Reads a network, and tells the user what had to be assumed. */
    public NetworkFile read(Path networkFile, PrintWriter err) {
        NetworkFile read = NetworkFile.read(
                Source.read(networkFile),
                new ReadOptions(
                        opposite.map(word -> Words.choice("--opposite-entries", word, ReadOptions.Opposite.class)),
                        lone.map(word -> Words.choice("--lone-entries", word, ReadOptions.Lone.class)),
                        lengthKey));

        Map<String, Double> lengths = new HashMap<>();
        for (Element row : file.map(Source::read).map(Csv::records).orElse(List.of())) {
            String typed = row.find("link")
                    .map(Element::text)
                    .orElseGet(() ->
                            row.get("source").text() + "-" + row.get("target").text());
            String link = row.locate(() -> read.outline().resolveNodeOrLink(typed));
            if (read.outline().link(link).isEmpty()
                    || lengths.put(link, row.get("km", "distance").within(0, MAX_KM)) != null) {
                throw row.error(Words.quote(typed) + " is no link, or is given twice.");
            }
        }
        NetworkFile measured = read.measured(
                lengths,
                defaultKm.stream()
                        .mapToDouble(km -> Element.of("arguments", Map.of("--default-km", km))
                                .get("--default-km")
                                .within(0, MAX_KM))
                        .findFirst());
        measured.notes().forEach(note -> err.println(Words.printable(networkFile.toString()) + ": " + note));
        return measured;
    }
}
