package org.flexgrid.pce.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.flexgrid.pce.Words;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.graph.MaskSubgraph;

/** The links, nodes and risk groups whose loss alone would part nodes that are joined now. No protection helps against them. Immutable. */
public final class SinglePointsOfFailure {
    private static final int LISTED = 10;

    private final int parts;
    private final List<String> links;
    private final List<String> nodes;
    private final List<String> riskGroups;

    private SinglePointsOfFailure(Network network) {
        Graph<Integer, Integer> graph = NetworkGraphs.ofLinks(network);
        parts = parts(graph);
        BiconnectivityInspector<Integer, Integer> inspector = inspect(graph);
        links = inspector.getBridges().stream()
                .filter(link -> graph.getAllEdges(graph.getEdgeSource(link), graph.getEdgeTarget(link))
                                .size()
                        == 1)
                .sorted()
                .map(network::linkId)
                .collect(toList());
        nodes = inspector.getCutpoints().stream().sorted().map(network::name).collect(toList());
        Map<String, Set<Integer>> members = new TreeMap<>();
        graph.edgeSet()
                .forEach(link -> network.traits(link)
                        .riskGroups()
                        .forEach(group -> members.computeIfAbsent(group, key -> new HashSet<>())
                                .add(link)));
        // A group of one link says no more than that link does.
        members.values().removeIf(lost -> lost.size() < 2 || !separates(graph, lost));
        riskGroups = List.copyOf(members.keySet());
    }

    public static SinglePointsOfFailure of(Network network) {
        return network.derived(SinglePointsOfFailure.class, () -> new SinglePointsOfFailure(network));
    }

    private static int parts(Graph<Integer, Integer> graph) {
        return new ConnectivityInspector<>(graph).connectedSets().size();
    }

    private static boolean separates(Graph<Integer, Integer> graph, Set<Integer> lost) {
        Graph<Integer, Integer> rest = new MaskSubgraph<>(graph, node -> false, lost::contains);
        return lost.stream()
                .anyMatch(link -> BidirectionalDijkstraShortestPath.findPathBetween(
                                rest, graph.getEdgeSource(link), graph.getEdgeTarget(link))
                        == null);
    }

    /** JGraphT recurses once for each node, which a long ring would take beyond a usual thread's stack. */
    private static BiconnectivityInspector<Integer, Integer> inspect(Graph<Integer, Integer> graph) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            BiconnectivityInspector<Integer, Integer> inspector = new BiconnectivityInspector<>(graph);
                            inspector.getCutpoints();
                            return inspector;
                        },
                        task -> new Thread(
                                        null,
                                        task,
                                        "flexgrid-bridges",
                                        (1 << 20) + 1024L * graph.vertexSet().size())
                                .start())
                .join();
    }

    /** How many parts the network has that no link joins. */
    public int parts() {
        return parts;
    }

    public List<String> links() {
        return links;
    }

    public List<String> nodes() {
        return nodes;
    }

    /** Those of two or more links. */
    public List<String> riskGroups() {
        return riskGroups;
    }

    /** A sentence for each kind that it has. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (parts > 1) {
            sentences.add("The network has " + parts + " parts that no link joins.");
        }
        BiConsumer<String, List<String>> add = (kind, names) -> {
            if (!names.isEmpty()) {
                sentences.add(Words.printable((names.size() == 1
                                ? "This " + kind + " is a single point"
                                : "These " + kind + "s are single points")
                        + " of failure: " + Words.listed(names, LISTED) + "."));
            }
        };
        add.accept("link", links);
        add.accept("node", nodes);
        add.accept("risk group", riskGroups);
        if (links.isEmpty() && nodes.isEmpty() && riskGroups.isEmpty()) {
            sentences.add("No link, node or risk group is a single point of failure.");
        }
        return sentences;
    }
}
