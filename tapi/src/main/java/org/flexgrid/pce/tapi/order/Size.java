package org.flexgrid.pce.tapi.order;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.tapi.restconf.Bodies;

/** Reads a service's capacity and fixed spectrum into the keys "gbps", "slots" and "firstSlot" of a demand. */
final class Size {
    /** ONOS's driver "ols" states no capacity, and means one channel of the grid of 50 GHz. */
    private static final int USUAL_SLOTS = 4;

    private static final long SLOT_MHZ = 12_500;

    /** By unit, the power of ten that gives Gb/s or MHz. */
    private static final Map<String, Integer> EXPONENTS =
            Map.of("TBPS", 3, "GBPS", 0, "MBPS", -3, "KBPS", -6, "GHz", 3, "MHz", 0);

    private Size() {}

    static List<Element> keys(Element service, List<EndPointOrder> ends, Band band) {
        Optional<Element> asked = same(
                Stream.concat(
                                service.find("requested-capacity").stream(),
                                ends.stream().flatMap(end -> end.entry.find("capacity").stream()))
                        .flatMap(capacity -> EndPointOrder.only(capacity, "total-size").stream())
                        .map(Size::capacity),
                "the service and its end-points must state the same capacity.");
        Optional<Element> fixed = same(
                ends.stream().flatMap(end -> end.spectrum.stream()).map(spectrum -> position(spectrum, band)),
                "both end-points must state the same spectrum.");
        if (fixed.isEmpty()) {
            return List.of(asked.orElse(service.value("slots", String.valueOf(USUAL_SLOTS))));
        }
        if (asked.isPresent() && asked.get().key().equals("gbps")) {
            throw asked.get()
                    .error(
                            "a rate in requested-capacity is not supported together with a fixed spectrum, since the width of a rate"
                                    + " depends on the route. Give the capacity in GHz, or leave one of them out.");
        }
        if (asked.isPresent() && asked.get().number() > fixed.get().get("slots").number()) {
            throw asked.get().error("requested-capacity is wider than the spectrum of the end-points.");
        }
        return fixed.get().fields();
    }

    private static Optional<Element> same(Stream<Element> statements, String rule) {
        return statements.reduce((one, other) -> {
            if (!one.key().equals(other.key()) || !one.saysTheSameAs(other)) {
                throw other.error(rule);
            }
            return one;
        });
    }

    /** A width is rounded up to whole slots. */
    private static Element capacity(Element size) {
        Bodies.allowOnly(size, List.of("value", "unit"));
        Element value = size.get("value");
        String unit = Bodies.oneOf(size, "unit", "GHz", "MHz", "TBPS", "GBPS", "MBPS", "KBPS")
                .orElseThrow(() -> size.error("\"unit\" is missing."));
        int exponent = requireNonNull(EXPONENTS.get(unit));
        boolean isWidth = unit.endsWith("Hz");
        double most = (isWidth ? Band.MAX_SLOTS * SLOT_MHZ : Limits.MAX_GBPS) / Math.pow(10, exponent);
        BigDecimal amount = BigDecimal.valueOf(value.positive(most))
                .scaleByPowerOfTen(exponent)
                .stripTrailingZeros();
        return isWidth
                ? value.value("slots", String.valueOf((int) Math.ceil(amount.doubleValue() / SLOT_MHZ)))
                : value.value("gbps", amount.toPlainString());
    }

    /** Both frequencies are fixed, so a frequency-constraint has nothing left to say. */
    private static Element position(Element spectrum, Band band) {
        Bodies.allowOnly(spectrum, List.of("lower-frequency", "upper-frequency", "frequency-constraint"));
        Channel whole = band.channel(0, band.slots());
        int first = slotAt(spectrum.get("lower-frequency"), whole);
        Element upper = spectrum.get("upper-frequency");
        int slots = slotAt(upper, whole) - first;
        if (slots < 1) {
            throw upper.invalid("above lower-frequency");
        }
        return spectrum.object(
                "spectrum",
                List.of(upper.value("slots", String.valueOf(slots)), upper.value("firstSlot", String.valueOf(first))));
    }

    private static int slotAt(Element frequency, Channel whole) {
        double megahertz = frequency.number();
        if (megahertz < whole.lowMHz() || megahertz > whole.highMHz() || (megahertz - whole.lowMHz()) % SLOT_MHZ != 0) {
            throw frequency.invalid(
                    "in MHz, from " + whole.lowMHz() + " to " + whole.highMHz() + " in steps of " + SLOT_MHZ);
        }
        return (int) ((megahertz - whole.lowMHz()) / SLOT_MHZ);
    }
}
