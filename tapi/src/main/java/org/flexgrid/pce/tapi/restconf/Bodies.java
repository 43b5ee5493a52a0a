package org.flexgrid.pce.tapi.restconf;

import static java.util.stream.Collectors.toList;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.tapi.restconf.RestconfException.Tag;

/** Reads and merges the bodies of requests. */
public final class Bodies {
    private static final int MOST_BYTES = 1 << 20;

    private Bodies() {}

    /** The one entry of the list of this name, with no module's name on any key. */
    public static Element readEntry(InputStream stream, String list) throws IOException {
        byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            // A client that is still sending would lose the answer when the connection is closed.
            ByteStreams.exhaust(ByteStreams.limit(stream, Limits.BYTES));
            throw new RestconfException(Tag.TOO_BIG, "body: it is larger than the limit of 1 MB.");
        }
        Element body = unqualified(parse(bytes));
        allowOnly(body, List.of(list));
        Element given = body.get(list);
        if (given.isArray() && given.items().size() != 1) {
            throw given.error(list + " must have exactly one entry, and has "
                    + given.items().size() + ".");
        }
        return (given.isArray() ? given.items().get(0) : given).as(list);
    }

    private static Element parse(byte[] bytes) throws IOException {
        try {
            return JsonReader.read(Source.read("body", new ByteArrayInputStream(bytes)));
        } catch (InputException e) {
            throw new RestconfException(Tag.MALFORMED, e.getMessage());
        }
    }

    /** The keys of a tree that we have made are read in the same way. */
    public static Element unqualified(Element element) {
        // TeraFlowSDN writes "direction:".
        String key = DataPath.localName(element.key().replaceFirst(":$", ""));
        if (element.isValue()) {
            return element.as(key);
        }
        List<Element> children = (element.isArray() ? element.items() : element.fields())
                .stream().map(Bodies::unqualified).collect(toList());
        return element.isArray() ? element.list(key, children) : element.object(key, children);
    }

    /** Refuses any other member, unless it is empty and so asks for nothing. */
    public static void allowOnly(Element parent, Collection<String> known) {
        for (Element member : parent.fields()) {
            if (!known.contains(member.key()) && !member.isBlank()) {
                throw RestconfException.at(
                        member,
                        Tag.UNKNOWN_ELEMENT,
                        Words.quote(member.key()) + " is not supported in " + Words.printable(parent.key()) + "."
                                + Words.didYouMean(member.key(), known));
            }
        }
    }

    /** The value of a leaf, where it is given. It must be one of these. */
    public static Optional<String> oneOf(Element parent, String leaf, String... supported) {
        return parent.find(leaf).map(given -> {
            if (!List.of(supported).contains(given.text())) {
                throw given.error(leaf + " is " + Words.quote(given.text()) + ", which is not supported. Use "
                        + String.join(" or ", supported) + ".");
            }
            return given.text();
        });
    }

    /** A plain patch (RFC 8040, section 4.6.1): it adds members and entries, and replaces leaves. It can take nothing away. */
    public static Element merge(Element old, Element patch) {
        if (old.isObject() && patch.isObject()) {
            return patch.object(patch.key(), merge(old.fields(), patch.fields(), Element::key));
        }
        return old.isArray() && patch.isArray()
                ? patch.list(patch.key(), merge(old.items(), patch.items(), Bodies::keyOf))
                : patch;
    }

    private static List<Element> merge(List<Element> old, List<Element> patch, Function<Element, String> key) {
        Map<String, Element> merged = new LinkedHashMap<>();
        Stream.concat(old.stream(), patch.stream()).forEach(each -> merged.merge(key.apply(each), each, Bodies::merge));
        return List.copyOf(merged.values());
    }

    private static String keyOf(Element entry) {
        return (entry.isObject()
                        ? entry.find("local-id", "value-name", "connection-uuid", "connection-end-point-uuid")
                                .orElseThrow(() -> entry.error(Words.printable(entry.key()) + " lacks its key."))
                        : entry)
                .rawText();
    }
}
