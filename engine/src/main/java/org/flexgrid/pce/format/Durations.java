package org.flexgrid.pce.format;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/** Reads a length of time as people write it. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|s|m|min|h|)");
    private static final Map<String, Integer> UNIT_MILLIS =
            Map.of("ms", 1, "s", 1000, "", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000);

    private Durations() {}

    /** A bare number is in seconds. */
    public static Duration parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new InputException(Words.quote(text) + " is not a length of time. Write it as 500ms, 30s, 5m or 1h.");
        }
        return Duration.ofMillis(
                Math.round(Double.parseDouble(parts.group(1)) * requireNonNull(UNIT_MILLIS.get(parts.group(2)))));
    }
}
