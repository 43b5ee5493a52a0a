package org.flexgrid.pce.app.durable;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32C;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;

/** A journal's lines: each is the CRC-32C of its JSON in 8 hexadecimal digits, a space, and that JSON. */
final class JournalFormat {
    private static final int VERSION = 1;
    private static final int JSON_START = 9;

    private JournalFormat() {}

    /** A whole journal. {@code controllers} are the others that keep one. */
    static String write(Contents contents, Set<String> controllers) {
        StringBuilder text = new StringBuilder(line(Json.object()
                .put("formatVersion", VERSION)
                .put("horizon", contents.horizon())
                .set("controllers", Json.strings(controllers))));
        text.append(completeUntil(contents.completeUntil()));
        contents.removals().forEach((identity, time) -> text.append(removal(identity, time)));
        contents.records().forEach(record -> text.append(put(record)));
        return text.toString();
    }

    static String put(StoredRecord record) {
        return line(Json.object().put("key", record.key()).put("text", record.text()));
    }

    static String removal(String identity, long time) {
        return line(Json.object().put("removed", identity).put("time", time));
    }

    static String completeUntil(long time) {
        return line(Json.object().put("completeUntil", time));
    }

    private static String line(JsonNode json) {
        // Half a surrogate pair has no UTF-8, and an id from an earlier release may hold one.
        StringBuilder text = new StringBuilder();
        String plain = json.toString();
        for (int i = 0; i < plain.length(); i++) {
            char unit = plain.charAt(i);
            if (Character.isSurrogate(unit)) {
                text.append("\\u").append(Integer.toHexString(unit));
            } else {
                text.append(unit);
            }
        }
        return checksum(text.toString()) + text + "\n";
    }

    private static String checksum(String json) {
        CRC32C crc = new CRC32C();
        crc.update(json.getBytes(UTF_8));
        return String.format("%08x ", crc.getValue());
    }

    /**
     * Reads the lines that are sound, and gives the numbers of the others.
     *
     * @throws InputException for the journal of a later release
     */
    static List<Integer> read(String name, String text, Contents into, Set<String> controllers) {
        List<Integer> damaged = new ArrayList<>();
        int number = 0;
        for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
            number++;
            if (line.length() > JSON_START && line.startsWith(checksum(line.substring(JSON_START)))) {
                apply(JsonReader.read(Source.of(name, line.substring(JSON_START))), into, controllers);
            } else if (!line.isEmpty()) {
                damaged.add(number);
            }
        }
        List.copyOf(into.records()).stream().filter(into::hasRemoved).forEach(record -> into.drop(record.key()));
        return damaged;
    }

    private static void apply(Element line, Contents into, Set<String> controllers) {
        if (line.find("key").isPresent()) {
            into.put(
                    new StoredRecord(line.get("key").rawText(), line.get("text").rawText()));
        } else if (line.find("removed").isPresent()) {
            into.noteRemoval(line.get("removed").rawText(), line.get("time").longInteger());
        } else if (line.find("completeUntil").isPresent()) {
            into.completeUntil(line.get("completeUntil").longInteger());
        } else {
            PlanFormat.requireVersion(line, VERSION);
            into.raiseHorizon(line.get("horizon").longInteger());
            line.itemsOf("controllers").forEach(controller -> controllers.add(controller.rawText()));
        }
    }
}
