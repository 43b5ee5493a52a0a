package org.flexgrid.pce.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;

/** Reads JSON into {@link Element}s. */
public final class JsonReader {

    /** Python, and so NetworkX, writes NaN and Infinity. They are refused only where a number is read. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final Source source;
    private final JsonParser parser;
    private final boolean keepsNulls;

    private JsonReader(Source source, JsonParser parser, boolean keepsNulls) {
        this.keepsNulls = keepsNulls;
        this.source = source;
        this.parser = parser;
    }

    public static Element read(Source source) {
        return read(source, false);
    }

    /** For a merge patch (RFC 7396), in which a null asks for a key's removal. It is read as empty text. */
    public static Element readPatch(Source source) {
        return read(source, true);
    }

    private static Element read(Source source, boolean keepsNulls) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            requireWithinLimits(source);
            if (parser.nextToken() == null) {
                throw source.error(0, "it is empty; JSON was expected.");
            }
            Element root = new JsonReader(source, parser, keepsNulls).element("the top level");
            if (parser.nextToken() != null) {
                throw source.error(
                        parser.getTokenLocation().getLineNr(), "malformed JSON: there is more after its end.");
            }
            return root;
        } catch (JsonProcessingException e) {
            // Jackson goes on to name its own classes and settings, which mean nothing to a user.
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)\\s*(\\((for|start marker)[^\\[]*\\[Source|: maybe a|: enable ).*", "");
            throw source.error(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                    "malformed JSON: " + Words.printable(cause) + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A first pass that keeps nothing, so that a file past a limit cannot fill the memory. */
    private static void requireWithinLimits(Source source) throws IOException {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            int depth = 0;
            int values = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = depth == 0 ? null : parser.nextToken()) {
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                values += token.isStructStart() || token.isScalarValue() ? 1 : 0;
                if (depth > Limits.NESTING
                        || values > Limits.JSON_VALUES
                        || parser.getParsingContext().getCurrentIndex() >= Limits.LIST_ITEMS) {
                    throw source.error(
                            parser.getTokenLocation().getLineNr(),
                            depth > Limits.NESTING
                                    ? "the JSON is nested more than " + Limits.NESTING + " deep."
                                    : values > Limits.JSON_VALUES
                                            ? Limits.exceeded("values", Limits.JSON_VALUES)
                                            : Limits.exceeded("items in one list", Limits.LIST_ITEMS));
                }
            }
        }
    }

    /** A key may be repeated with the same value. */
    private List<Element> fields() throws IOException {
        Map<String, Optional<Element>> byKey = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.getCurrentName();
            int line = parser.getTokenLocation().getLineNr();
            Optional<Element> field = parser.nextToken() == JsonToken.VALUE_NULL
                    ? Optional.of(new Element(source, line, Element.clean(key), Element.Kind.VALUE, "", List.of()))
                            .filter(any -> keepsNulls)
                    : Optional.of(element(Element.clean(key)));
            Optional<Element> earlier = byKey.putIfAbsent(key, field);
            if (earlier != null
                    && !(field.isEmpty()
                            ? earlier.isEmpty()
                            : earlier.filter(field.get()::saysTheSameAs).isPresent())) {
                throw source.error(line, Words.quote(key) + " is given twice.");
            }
        }
        List<Element> fields = new ArrayList<>(byKey.size());
        byKey.values().forEach(field -> field.ifPresent(fields::add));
        return fields;
    }

    private Element element(String key) throws IOException {
        int line = parser.getTokenLocation().getLineNr();
        List<Element> children = new ArrayList<>();
        switch (parser.currentToken()) {
            case START_OBJECT:
                return new Element(source, line, key, Element.Kind.OBJECT, "", fields());
            case START_ARRAY:
                String itemKey = "an item of " + key;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    children.add(element(itemKey));
                }
                return new Element(source, line, key, Element.Kind.ARRAY, "", children);
            default:
                return new Element(source, line, key, Element.Kind.VALUE, parser.getText(), List.of());
        }
    }
}
