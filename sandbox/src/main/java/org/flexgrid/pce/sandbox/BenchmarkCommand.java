package org.flexgrid.pce.sandbox;

import picocli.CommandLine.Command;

@Command(
        name = "benchmark",
        description = "Measure the figures of the docs.",
        subcommands = {SetupBenchmark.class, RestorationBenchmark.class, PageBenchmark.class})
final class BenchmarkCommand {}
