package org.flexgrid.pce.restoration;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Names;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;

/** Links, nodes and shared-risk groups that are lost together. Immutable. */
public final class Failure {
    private final List<String> links;
    private final List<String> nodes;
    private final List<String> riskGroups;

    public Failure(List<String> links, List<String> nodes, List<String> riskGroups) {
        this.links = List.copyOf(links);
        this.nodes = List.copyOf(nodes);
        this.riskGroups = List.copyOf(riskGroups);
    }

    public static Failure ofLink(String link) {
        return new Failure(List.of(link), List.of(), List.of());
    }

    /** From what a user has typed. Links that are down may be named too. */
    public static Failure named(
            List<String> links, List<String> nodes, List<String> riskGroups, Names names, Network network) {
        List<String> known = Risks.groupsOf(network);
        riskGroups.stream().filter(group -> !known.contains(group)).findFirst().ifPresent(group -> {
            throw new InputException("no link that works is in the risk group " + Words.quote(group) + "."
                    + Words.didYouMean(group, known));
        });
        return new Failure(
                links.stream()
                        .map(typed -> link(typed, names, network))
                        .distinct()
                        .collect(toList()),
                nodes.stream().map(names::resolve).distinct().collect(toList()),
                riskGroups.stream().distinct().collect(toList()));
    }

    private static String link(String typed, Names names, Network network) {
        String id = names.resolveNodeOrLink(typed);
        if (network.nodes().stream().anyMatch(node -> node.name().equals(id))
                && IntStream.range(0, network.linkCount())
                        .mapToObj(network::linkId)
                        .noneMatch(id::equals)) {
            throw new InputException(Words.quote(typed) + " is a node, and no link.");
        }
        return id;
    }

    /** The numbers of the links that it leaves dark. */
    public Set<Integer> darkLinks(Network network) {
        return IntStream.range(0, network.linkCount())
                .filter(link -> links.contains(network.linkId(link))
                        || nodes.contains(network.name(network.from(2 * link)))
                        || nodes.contains(network.name(network.to(2 * link)))
                        || !Collections.disjoint(
                                riskGroups, network.traits(link).riskGroups()))
                .boxed()
                .collect(toSet());
    }

    public List<String> links() {
        return links;
    }

    public List<String> nodes() {
        return nodes;
    }

    public List<String> riskGroups() {
        return riskGroups;
    }

    public boolean isEmpty() {
        return links.isEmpty() && nodes.isEmpty() && riskGroups.isEmpty();
    }

    @Override
    public String toString() {
        return Stream.of(links, nodes, riskGroups).flatMap(List::stream).collect(joining(" + "));
    }
}
