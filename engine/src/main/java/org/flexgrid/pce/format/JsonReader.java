package org.flexgrid.pce.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.flexgrid.pce.Words;

/** Reads JSON into {@link Element}s. */
public final class JsonReader {
    private static final int MAX_DEPTH = 64;

    /** Python, and so NetworkX, writes NaN and Infinity. They are refused only where a number is read. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final Source source;
    private final JsonParser parser;

    private JsonReader(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    public static Element read(Source source) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            if (parser.nextToken() == null) {
                throw source.error(0, "it is empty; JSON was expected.");
            }
            Element root = new JsonReader(source, parser).element("the top level", 0);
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

    private Element element(String key, int depth) throws IOException {
        int line = parser.getTokenLocation().getLineNr();
        if (depth > MAX_DEPTH) {
            throw source.error(line, "the JSON is nested more than " + MAX_DEPTH + " deep.");
        }
        List<Element> children = new ArrayList<>();
        switch (parser.currentToken()) {
            case START_OBJECT:
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String field = parser.getCurrentName();
                    if (parser.nextToken() != JsonToken.VALUE_NULL) {
                        children.add(element(Element.clean(field), depth + 1));
                    }
                }
                return new Element(source, line, key, Element.Kind.OBJECT, "", children);
            case START_ARRAY:
                String itemKey = "an item of " + key;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    children.add(element(itemKey, depth + 1));
                }
                return new Element(source, line, key, Element.Kind.ARRAY, "", children);
            default:
                return new Element(source, line, key, Element.Kind.VALUE, parser.getText(), List.of());
        }
    }
}
