package org.flexgrid.pce.network;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/** Tells which node or link a user means. Each method throws an {@link InputException} where there is none. */
public interface Names {
    /** For names that were checked when they were written. */
    Names AS_WRITTEN = new Names() {
        @Override
        public String resolve(String typed) {
            return typed;
        }

        @Override
        public String resolveNodeOrLink(String typed) {
            return typed;
        }
    };

    /** The node's name. */
    String resolve(String typed);

    /** A node's name or a link's id. */
    String resolveNodeOrLink(String typed);

    /** As {@link #resolveNodeOrLink}. A link may be named by its id or, where it has no parallel, by its ends either way round. */
    static String nodeOrLink(String typed, UnaryOperator<String> nodes, Map<String, List<String>> endsByLink) {
        if (endsByLink.containsKey(typed)) {
            return typed;
        }
        try {
            return nodes.apply(typed);
        } catch (InputException noNode) {
            List<String> links = endsByLink.entrySet().stream()
                    .filter(link -> Stream.of(
                                    link.getKey(),
                                    String.join("-", link.getValue()),
                                    link.getValue().get(1) + "-"
                                            + link.getValue().get(0))
                            .anyMatch(typed::equalsIgnoreCase))
                    .map(Map.Entry::getKey)
                    .sorted()
                    .collect(toList());
            if (links.size() == 1) {
                return links.get(0);
            }
            List<String> known = Stream.concat(
                            endsByLink.values().stream().flatMap(List::stream), endsByLink.keySet().stream())
                    .distinct()
                    .collect(toList());
            throw new InputException(
                    links.isEmpty()
                            ? "no node or link is named " + Words.quote(typed) + "." + Words.didYouMean(typed, known)
                            : "several links are " + Words.quote(typed) + "; name them by their ids: "
                                    + String.join(", ", links) + ".");
        }
    }
}
