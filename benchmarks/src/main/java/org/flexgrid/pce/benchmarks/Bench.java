package org.flexgrid.pce.benchmarks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.format.table.Csv;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Settings;

/** The data folder, and the tables that are printed. A set is a folder of instances, listed in its expected.csv. */
final class Bench {
    private final Path data;
    private final int threads;
    private final Optional<Path> keep;
    private final PrintWriter out;

    Bench(Path data, int threads, Optional<Path> keep, PrintWriter out) {
        this.data = data;
        this.threads = threads;
        this.keep = keep;
        this.out = out;
    }

    /** The set's published figures, a row for each instance. */
    List<Element> expected(String set) {
        return Csv.records(Source.read(data.resolve(set).resolve("expected.csv")));
    }

    /** A file in the folder that holds the sets' own. */
    Path beside(String file) {
        return data.toAbsolutePath().normalize().resolveSibling(file);
    }

    int threads() {
        return threads;
    }

    static String name(Element row) {
        return row.get("instance").name();
    }

    Problem problem(String set, Element row, Objective objective) {
        return problem(set, name(row), objective);
    }

    Problem problem(String set, String instance, Objective objective) {
        Path folder = data.resolve(set).resolve(instance);
        Network network =
                NetworkFile.read(Source.read(folder.resolve("network.json"))).network();
        return new Problem(
                        network,
                        ProfileFormat.read(JsonReader.read(Source.read(folder.resolve("profile.json")))),
                        DemandFile.read(Source.read(folder.resolve("demands.csv")), network))
                .withObjective(objective);
    }

    Settings.Builder settings(String solver) {
        return Solvers.settings(solver).threads(threads);
    }

    static Plan plan(Problem problem, Settings.Builder settings) {
        return Planner.plan(problem, new Run(settings.build()));
    }

    /** Runs the default solver, and keeps its plan if that was asked for. */
    Plan search(String set, Element row, Problem problem, int seconds) {
        Plan plan = plan(problem, settings("search").timeLimit(Duration.ofSeconds(seconds)));
        keep.ifPresent(folder -> {
            try {
                Files.writeString(
                        Files.createDirectories(folder.resolve(set)).resolve(name(row) + ".json"),
                        Json.pretty(PlanFormat.write(plan)));
            } catch (IOException e) {
                throw new InputException(folder + ": a plan cannot be written there: " + e.getMessage());
            }
        });
        return plan;
    }

    void table(String title, String claim, String... headings) {
        out.println("\n### " + title + "\n\n" + claim + "\n");
        row((Object[]) headings);
        out.println("|" + "---|".repeat(headings.length));
    }

    void row(Object... cells) {
        out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double ? Words.number((Double) cell) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
        out.flush();
    }

    static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    static String percent(double part, double whole) {
        return tenths(100 * part / whole) + "%";
    }

    /** One of the data's networks, by its path under networks/. */
    Network network(String file) {
        return NetworkFile.read(Source.read(beside("networks/" + file))).network();
    }

    /** Two-way demands of 100 to 400 Gb/s between random pairs. */
    static List<Demand> randomDemands(Network network, int count) {
        Random random = new Random(2);
        int nodes = network.nodeCount();
        return IntStream.range(0, count)
                .mapToObj(number -> {
                    int source = random.nextInt(nodes);
                    return Demand.ofRate(
                            "d" + number,
                            network.name(source),
                            network.name((source + 1 + random.nextInt(nodes - 1)) % nodes),
                            100 * (1 + random.nextInt(4)));
                })
                .collect(toList());
    }

    /** The folders of a set that has no published figures. */
    List<String> instances(String set) {
        try (Stream<Path> folders = Files.list(data.resolve(set))) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .collect(toList());
        } catch (IOException e) {
            throw new InputException(data.resolve(set) + ": there is no such folder.");
        }
    }

    static String hundredths(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
