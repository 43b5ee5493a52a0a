package org.flexgrid.pce.sandbox.benchmark;

import picocli.CommandLine.Command;

@Command(
        name = "benchmark",
        description = "Measure the figures of the docs.",
        subcommands = {
            SetupBenchmark.class,
            RestorationBenchmark.class,
            PageBenchmark.class,
            ScaleBenchmark.class,
            LoadBenchmark.class,
            NetconfBenchmark.class,
            TapiBenchmark.class
        })
public final class BenchmarkCommand {}
