package org.flexgrid.pce.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;

/** How the cost of reading grows with a file's size. */
final class Reading {
    private static final int NODES = 500;
    private static final int DEMANDS = 2000;
    private static final int ROUNDS = 21;

    private Reading() {}

    static void growth(Bench bench) {
        bench.table(
                "Reading",
                "A ring of " + NODES + " nodes, or " + DEMANDS + " demands, and ten times as many. Medians of " + ROUNDS
                        + " rounds; memory is all that is allocated.",
                "Format",
                "ms",
                "Ten times the size: time",
                "Memory");
        Consumer<Source> network = NetworkFile::read;
        measure(
                bench,
                "node-link",
                NODES,
                network,
                size -> "{\"nodes\": [" + each(size, "{\"id\": \"n%d\"}", ",") + "], \"links\": ["
                        + each(size, "{\"source\": \"n%d\", \"target\": \"n%d\", \"distance\": 80}", ",") + "]}");
        measure(
                bench,
                "GML",
                NODES,
                network,
                size -> "graph [" + each(size, "node [id %1$d] edge [source %1$d target %2$d distance 80]", "") + "]");
        measure(
                bench,
                "GraphML",
                NODES,
                network,
                size -> "<graphml><graph>" + each(size, "<node id='%d'/><edge source='%1$d' target='%2$d'/>", "")
                        + "</graph></graphml>");
        measure(
                bench,
                "SNDlib",
                NODES,
                network,
                size -> "NODES (\n" + each(size, "n%d ( 7 50 )", "") + "\n)\nLINKS (\n"
                        + each(size, "l%1$d ( n%1$d n%2$d )", "") + "\n)");
        measure(bench, "Edge list", NODES, network, size -> each(size, "n%d n%d 80", ""));
        Network link = Network.builder().link("Köln", "Bonn", 30).build();
        Consumer<Source> demands = source -> DemandFile.read(source, link);
        measure(
                bench,
                "Demands, CSV",
                DEMANDS,
                demands,
                size -> "id,source,target,gbps\n" + each(size, "d%d,Köln,Bonn,400G", ""));
        measure(
                bench,
                "Demands, JSON",
                DEMANDS,
                demands,
                size -> "["
                        + each(
                                size,
                                "{\"id\": \"d%d\", \"source\": \"Köln\", \"target\": \"Bonn\", \"gbps\": 400}",
                                ",")
                        + "]");
    }

    /** A line for each number, whose pattern gets that number and the next round the ring. */
    private static String each(int size, String pattern, String separator) {
        return IntStream.range(0, size)
                .mapToObj(i -> String.format(Locale.ROOT, pattern, i, (i + 1) % size))
                .collect(joining(separator + "\n"));
    }

    private static void measure(
            Bench bench, String format, int size, Consumer<Source> reader, IntFunction<String> file) {
        com.sun.management.ThreadMXBean threads =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long self = Thread.currentThread().getId();
        List<Source> sources = List.of(Source.of(format, file.apply(size)), Source.of(format, file.apply(10 * size)));
        double[][] millis = new double[2][ROUNDS];
        double[][] bytes = new double[2][ROUNDS];
        for (int round = 0; round < 2 * ROUNDS; round++) {
            long allocated = threads.getThreadAllocatedBytes(self);
            long start = System.nanoTime();
            reader.accept(sources.get(round % 2));
            millis[round % 2][round / 2] = (System.nanoTime() - start) / 1e6;
            bytes[round % 2][round / 2] = (double) (threads.getThreadAllocatedBytes(self) - allocated);
        }
        bench.row(format, Bench.tenths(Median.of(millis[0])), growth(millis), growth(bytes));
    }

    private static String growth(double[][] bySize) {
        return Bench.tenths(Median.of(bySize[1]) / Median.of(bySize[0])) + " times";
    }
}
