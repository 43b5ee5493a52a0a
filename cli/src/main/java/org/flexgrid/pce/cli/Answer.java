package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;

/** What a command has to say, in both forms. Only the one that is asked for is written. */
final class Answer {
    /** As the REST route would give it. */
    final Supplier<JsonNode> json;

    final Supplier<String> text;

    Answer(Supplier<JsonNode> json, Supplier<String> text) {
        this.json = json;
        this.text = text;
    }
}
