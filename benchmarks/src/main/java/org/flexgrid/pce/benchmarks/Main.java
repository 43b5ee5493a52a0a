package org.flexgrid.pce.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.planner.Commands;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "pce benchmark",
        description =
                "Make the tables of docs/benchmarks.md, in Markdown. All parts take about an hour. 'pce benchmark setup' measures ONOS.")
public final class Main implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DATA", description = "The data folder that docs/benchmarks.md describes.")
    private Path data;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description =
                    "planning, rwa, rsa, flexoptim, tight, rmsa, ga, moea, ils, scale, routes, protected, grooming, gnpy, noise, bands, reading, ksp-ff, policies, priced, integral-ga. Default: all.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int threads = 2;

    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Write the plans of the sets here, as SET/INSTANCE.json.")
    private Optional<Path> keep = Optional.empty();

    public static void main(String[] args) {
        System.exit(Commands.execute(Commands.create(new Main()), args));
    }

    @Override
    public Integer call() {
        Bench bench = new Bench(
                Files.isDirectory(data.resolve("bench")) ? data.resolve("bench") : data,
                threads,
                keep,
                spec.commandLine().getOut());
        Map<String, Consumer<Bench>> parts = new LinkedHashMap<>();
        parts.put("planning", Records::planning);
        parts.put("rwa", Records::rwa);
        parts.put("rsa", Records::rsa);
        parts.put("flexoptim", Records::flexOptim);
        parts.put("tight", on -> Records.served(on, "tight", 2));
        parts.put("rmsa", on -> Records.served(on, "rmsa", 15));
        parts.put("ga", Papers::geneticAlgorithm);
        parts.put("moea", Papers::multiObjective);
        parts.put("ils", Papers::iteratedLocalSearch);
        parts.put("scale", Scale::demands);
        parts.put("routes", Scale::routes);
        parts.put("protected", Resilience::protection);
        parts.put("grooming", Resilience::grooming);
        parts.put("gnpy", NoiseAccuracy::report);
        parts.put("noise", Noise::speed);
        parts.put("bands", Noise::secondBand);
        parts.put("reading", Reading::growth);
        parts.put("ksp-ff", Blocking::firstFit);
        parts.put("policies", PublishedSettings::policies);
        parts.put("priced", Blocking::priced);
        parts.put("integral-ga", Blocking::integralGa);
        for (String part : only) {
            if (!parts.containsKey(part)) {
                throw new InputException("there is no part " + Words.quote(part) + "; use one of "
                        + String.join(", ", parts.keySet()) + ".");
            }
        }
        parts.forEach((name, part) -> {
            if (only.isEmpty() || only.contains(name)) {
                part.accept(bench);
            }
        });
        return CommandLine.ExitCode.OK;
    }
}
