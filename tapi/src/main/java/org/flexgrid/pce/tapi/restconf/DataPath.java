package org.flexgrid.pce.tapi.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.tapi.restconf.RestconfException.Tag;

/** The path of a data resource (RFC 8040, section 3.5.3). It forgives a trailing slash, and a module's name that is missing or needless. */
public final class DataPath {
    private final List<Step> steps = new ArrayList<>();

    private static final class Step {
        final String name;
        final Optional<List<String>> keys;

        Step(String segment) {
            String[] parts = segment.split("=", 2);
            name = decode(parts[0]);
            keys = Optional.of(parts)
                    .filter(both -> both.length == 2)
                    .map(both -> Stream.of(both[1].split(",", -1))
                            .map(DataPath::decode)
                            .collect(toList()));
        }
    }

    /** A node of the tree, under its name with its module. */
    public static final class Target {
        public final String name;
        public final JsonNode node;

        public Target(String name, JsonNode node) {
            this.name = name;
            this.node = node;
        }
    }

    /** What follows /restconf/data, with its escapes. */
    public DataPath(String encoded) {
        Stream.of(encoded.split("/"))
                .filter(segment -> !segment.isEmpty())
                .map(Step::new)
                .forEach(steps::add);
    }

    private static String decode(String encoded) {
        try {
            return URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new InputException(Words.quote(encoded) + " in the path has a \"%\" that is no escape.");
        }
    }

    /** Without its module. */
    static String localName(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** Whether its steps have just these names, and only the last has a key, if {@code isEntry}. */
    public boolean is(List<String> names, boolean isEntry) {
        return steps.size() == names.size()
                && IntStream.range(0, steps.size())
                        .allMatch(i -> localName(steps.get(i).name).equals(names.get(i))
                                && steps.get(i).keys.map(List::size).orElse(0)
                                        == (isEntry && i == names.size() - 1 ? 1 : 0));
    }

    /** That of its last step. */
    public String key() {
        return steps.get(steps.size() - 1).keys.orElseThrow().get(0);
    }

    public Target in(JsonNode root) {
        String module = "ietf-restconf:";
        Target target = new Target(module + "data", root);
        JsonNode node = root;
        for (Step step : steps) {
            JsonNode parent = node;
            String member = Lists.newArrayList(parent.fieldNames()).stream()
                    .filter(name -> localName(name).equals(localName(step.name)))
                    .findFirst()
                    .orElseThrow(() -> missing(step.name));
            module = member.contains(":") ? member.substring(0, member.indexOf(':') + 1) : module;
            String name = module + localName(member);
            if (step.name.contains(":") && !step.name.equals(name)) {
                throw missing(step.name);
            }
            node = step.keys.isEmpty()
                    ? parent.path(member)
                    : Optional.of(parent.path(member))
                            .filter(YangList::isList)
                            .flatMap(list -> YangList.find(list, step.keys.get()))
                            .orElseThrow(() -> missing(step.name + "=" + String.join(",", step.keys.get())));
            target = new Target(
                    name, step.keys.isEmpty() ? node : Json.object().arrayNode().add(node));
        }
        return target;
    }

    private static RestconfException missing(String step) {
        return new RestconfException(Tag.NOT_FOUND, "There is no " + Words.quote(step) + " at that place.");
    }
}
