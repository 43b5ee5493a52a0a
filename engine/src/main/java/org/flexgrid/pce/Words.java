package org.flexgrid.pce;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts users' text and numbers into messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;

    private Words() {}

    /** Quotes text so that it cannot forge a log line or drive a terminal. */
    public static String quote(String text) {
        return '"' + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** Escapes control characters, and halves of surrogate pairs that stand alone. */
    public static String printable(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints()
                .forEach(c -> escaped.append(
                        Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE
                                ? String.format("\\u%04x", c)
                                : Character.toString(c)));
        return escaped.toString();
    }

    /** A number with at most three decimals and no trailing zeros. */
    public static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** "1 slot", "2 slots". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "a, b and 3 more". */
    public static String listed(Collection<String> items, int most) {
        return items.stream().limit(most).collect(joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** A sentence, with a leading space, that suggests the nearest known name; empty where none is near. */
    public static String didYouMean(String typed, Collection<String> known) {
        if (typed.length() > LONGEST_QUOTE) {
            return "";
        }
        String suggestion = "";
        int fewestEdits = 2 + typed.length() / 4;
        for (String name : known) {
            int edits = editDistance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (edits < fewestEdits && edits < typed.length()) {
                fewestEdits = edits;
                suggestion = " Did you mean " + quote(name) + "?";
            }
        }
        return suggestion;
    }

    /** The word for an enum constant in files and on the command line: ONE_WAY is "one-way". */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this {@link #label}, in any letter case. */
    public static <E extends Enum<E>> E choice(String what, String text, Class<E> type) {
        return choice(what, text, List.of(type.getEnumConstants()), Words::label);
    }

    public static <T> T choice(String what, String text, List<T> known, Function<T, String> labelOf) {
        return known.stream()
                .filter(each -> labelOf.apply(each).equalsIgnoreCase(text.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new InputException(what + " is " + quote(text) + "; use one of "
                        + known.stream().map(labelOf).collect(joining(", ")) + "."));
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
