package org.flexgrid.pce.format;

import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.pce.InputException;

/** Reads a list or a dictionary that stands inside a value as text, in JSON or as Python prints it. */
public final class Literal {
    private static final Pattern TOKEN = Pattern.compile(
            "'((?:[^'\\\\]++|\\\\.)*+)'|\"(?:[^\"\\\\]++|\\\\.)*+\"|np\\.\\w+\\(([^()']*)\\)|,\\s*\\)|[()]|\\b(?:None|True|False|nan|inf)\\b");
    private static final Map<String, String> WORDS =
            Map.of("None", "null", "True", "true", "False", "false", "nan", "NaN", "inf", "Infinity", "(", "[");

    private Literal() {}

    /** Empty where the text is none. */
    public static Optional<Element> in(Element value) {
        if (!value.isValue()
                || value.text().isEmpty()
                || "[({".indexOf(value.text().charAt(0)) < 0) {
            return Optional.empty();
        }
        String json = TOKEN.matcher(value.text()).replaceAll(token -> Matcher.quoteReplacement(asJson(token)));
        try {
            return Optional.of(
                    JsonReader.read(Source.of("", json)).movedTo(value).as(value.key()));
        } catch (InputException notALiteral) {
            return Optional.empty();
        }
    }

    private static String asJson(MatchResult token) {
        if (token.group(1) != null) {
            return '"' + token.group(1).replace("\\'", "'").replace("\"", "\\\"") + '"';
        }
        String word = token.group(2) != null ? token.group(2) : token.group();
        return word.endsWith(")") ? "]" : WORDS.getOrDefault(word, word);
    }
}
