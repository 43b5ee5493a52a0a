package org.flexgrid.pce.format.demand;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;

/** Turns the numbers of one table, as people write them, into plain ones. Where 1.200 or 1,200 could mean either, it refuses. */
final class Numerals {
    /** For JSON and a command's arguments. */
    static final Numerals PLAIN = new Numerals(false, false, false);

    private static final Pattern QUANTITY = Pattern.compile("([+-]?[\\d.,' \u202f]*\\d\\.?)([eE][+-]?\\d{1,3})? ?(.*)");
    private static final Pattern RATE_UNIT = Pattern.compile("([kmgt])(?:b(?:it)?s?(?:/s(?:ec)?|ps)?|b?e)?");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINTED = Pattern.compile("[+-]?(\\d{1,3}([,' \u202f]\\d{3})+|\\d*)(\\.\\d*)?");
    private static final Pattern COMMAED = Pattern.compile("[+-]?(\\d{1,3}([.' \u202f]\\d{3})+|\\d*)(,\\d+)?");

    private final boolean doubtsPoints;
    private final boolean hasDecimalPoints;
    private final boolean hasDecimalCommas;

    private Numerals(boolean doubtsPoints, boolean hasDecimalPoints, boolean hasDecimalCommas) {
        this.doubtsPoints = doubtsPoints;
        this.hasDecimalPoints = hasDecimalPoints;
        this.hasDecimalCommas = hasDecimalCommas;
    }

    /** Learns the decimal mark from the cells that leave no doubt. The separator is 0 for a workbook. */
    static Numerals of(List<String> cells, char separator) {
        List<String> clear = cells.stream()
                .map(QUANTITY::matcher)
                .filter(Matcher::matches)
                .map(parts -> parts.group(1))
                .filter(digits -> !EITHER.matcher(digits).matches())
                .collect(toList());
        boolean points = clear.stream().anyMatch(digits -> digits.matches("[^.]*\\.\\d+"));
        boolean commas = clear.stream().anyMatch(digits -> digits.matches("[^,]*,\\d+"));
        return new Numerals(commas || (separator == ';' && !points), points && !commas, commas && !points);
    }

    /** The cell as a plain number in its key's unit. One that is no number stays as it is, for its reader to refuse. */
    Element plain(Element cell, char ratePrefix) {
        Matcher parts = QUANTITY.matcher(cell.text());
        if (cell.text().length() > 60 || !parts.matches()) {
            return cell;
        }
        OptionalInt power =
                powerOfTen(cell.key(), parts.group(3).toLowerCase(Locale.ROOT).replace(" ", ""), ratePrefix);
        Optional<String> digits = digits(cell, parts.group(1));
        if (power.isEmpty() || digits.isEmpty()) {
            return cell;
        }
        BigDecimal value =
                new BigDecimal(digits.get() + Objects.toString(parts.group(2), "")).scaleByPowerOfTen(power.getAsInt());
        return cell.value(cell.key(), Math.abs(value.scale()) < 20 ? value.toPlainString() : value.toString());
    }

    private static OptionalInt powerOfTen(String key, String unit, char ratePrefix) {
        Matcher rate = RATE_UNIT.matcher(unit);
        if (key.equalsIgnoreCase("gbps") && (unit.isEmpty() || rate.matches())) {
            return OptionalInt.of(3 * ("kmgt".indexOf(unit.isEmpty() ? ratePrefix : unit.charAt(0)) - 2));
        }
        if (unit.equals("%") && (key.equals("alpha") || key.equals("beta"))) {
            return OptionalInt.of(-2);
        }
        return unit.isEmpty() || (key.equals("maxKm") && unit.equals("km")) ? OptionalInt.of(0) : OptionalInt.empty();
    }

    private Optional<String> digits(Element cell, String written) {
        boolean hasComma = written.contains(",");
        if (EITHER.matcher(written).matches()) {
            if (hasComma ? !hasDecimalPoints && !hasDecimalCommas : doubtsPoints) {
                throw cell.error(cell.key() + " is " + Words.quote(cell.text()) + ", which is ambiguous. Write "
                        + written.replaceAll("[.,]", "") + " or " + written + "0.");
            }
            return Optional.of(written.replace(",", hasDecimalCommas ? "." : ""));
        }
        if (POINTED.matcher(written).matches() && !written.matches("[+-]?0,\\d+")) {
            return Optional.of(written.replaceAll("[,' \u202f]", ""));
        }
        return COMMAED.matcher(written).matches()
                ? Optional.of(written.replaceAll("[.' \u202f]", "").replace(',', '.'))
                : Optional.empty();
    }
}
