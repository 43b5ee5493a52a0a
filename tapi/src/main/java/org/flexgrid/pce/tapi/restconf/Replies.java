package org.flexgrid.pce.tapi.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CharMatcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Optional;
import javax.ws.rs.core.HttpHeaders;
import javax.ws.rs.core.Response;

/** Writes a data tree as the JSON of RFC 7951. */
public final class Replies {
    public static final String YANG_JSON = "application/yang-data+json";

    private static final JsonFactory FACTORY = new JsonFactory();

    private static final CharMatcher PLAIN = CharMatcher.inRange(' ', '~');

    private Replies() {}

    public static Response.ResponseBuilder of(int status, String name, JsonNode node, Selection selection) {
        return Response.status(status)
                .header("X-Content-Type-Options", "nosniff")
                .header(HttpHeaders.CACHE_CONTROL, "no-cache")
                .entity(bytes(name, node, selection));
    }

    static byte[] bytes(String name, JsonNode node, Selection selection) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given bytes, Jackson would escape each half of a surrogate pair, which libyang refuses.
        try (JsonGenerator json = FACTORY.createGenerator(new OutputStreamWriter(bytes, UTF_8))) {
            json.writeStartObject();
            json.writeFieldName(name);
            write(json, node, selection, false);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(JsonGenerator json, JsonNode node, Selection selection, boolean isEntry)
            throws IOException {
        if (YangList.isList(node)) {
            json.writeStartArray();
            for (Iterator<JsonNode> entries = YangList.entries(node); entries.hasNext(); ) {
                write(json, entries.next(), selection, true);
            }
            json.writeEndArray();
        } else if (node.isObject()) {
            json.writeStartObject();
            for (Iterator<String> names = node.fieldNames(); names.hasNext(); ) {
                String name = names.next();
                Optional<Selection> wanted = selection.of(name);
                if (wanted.isPresent() || (isEntry && YangList.keyNames(node).contains(name))) {
                    json.writeFieldName(name);
                    write(json, node.path(name), wanted.orElse(Selection.ALL), false);
                }
            }
            json.writeEndObject();
        } else {
            json.writeString(legal(node.asText()));
        }
    }

    /** An operator's label may have characters that no string of YANG may (RFC 7950, section 9.4). */
    private static String legal(String text) {
        if (PLAIN.matchesAllOf(text)) {
            return text;
        }
        int[] points =
                text.codePoints().map(point -> isLegal(point) ? point : 0xFFFD).toArray();
        return new String(points, 0, points.length);
    }

    private static boolean isLegal(int point) {
        if (point < Character.MIN_SURROGATE) {
            return point >= ' ' || point == '\t' || point == '\n' || point == '\r';
        }
        return point > Character.MAX_SURROGATE && (point < 0xFDD0 || point > 0xFDEF) && (point & 0xFFFE) != 0xFFFE;
    }
}
