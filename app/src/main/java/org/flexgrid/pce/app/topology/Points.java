package org.flexgrid.pce.app.topology;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.pce.format.Element;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;

/** Connect points as text and in order. A port is known by its number, whatever its name. */
public final class Points {
    /** Puts "of:2" before "of:10". */
    public static final Comparator<String> NATURAL = comparing((String text) -> text.replaceAll("\\d+$", ""))
            .thenComparingInt(String::length)
            .thenComparing(text -> text);

    public static final Comparator<ConnectPoint> ORDER = comparing(
                    (ConnectPoint point) -> point.deviceId().toString(), NATURAL)
            .thenComparingLong(point -> point.port().toLong());

    private static final Pattern FORM = Pattern.compile("(\\S+)/(\\d{1,18})");

    private Points() {}

    /** "device/port". */
    public static String text(ConnectPoint point) {
        return point.deviceId() + "/" + point.port().toLong();
    }

    public static Optional<ConnectPoint> parse(String text) {
        Matcher parts = FORM.matcher(text);
        try {
            return parts.matches()
                    ? Optional.of(
                            new ConnectPoint(DeviceId.deviceId(parts.group(1)), PortNumber.portNumber(parts.group(2))))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public static ConnectPoint read(Element text) {
        return parse(text.text()).orElseThrow(() -> text.invalid("a connect point, as device/port"));
    }
}
