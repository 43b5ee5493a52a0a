package org.flexgrid.pce.format.demand;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the columns of a demand table by the names that people give them. */
final class Headings {
    private static final Map<String, String> KEY_BY_NAME = Stream.of(
                    "id name demand demandid demandname service serviceid request requestid circuit circuitid label",
                    "source src from origin ingress a aend enda nodea anode sitea sourcenode srcnode fromnode start",
                    "target dst dest destination to egress sink b z zend bend endb nodeb nodez znode siteb sitez targetnode destinationnode dstnode tonode end",
                    "gbps rate bitrate datarate linerate bandwidth bw capacity traffic speed volume",
                    "slots width slotcount numslots fsu fsus",
                    "direction dir",
                    "protection",
                    "alpha α",
                    "beta β",
                    "disjoint disjointness diversity",
                    "include via waypoints",
                    "exclude avoid",
                    "maxKm maxlength maxdistance maxlengthkm maxdistancekm",
                    "firstSlot startslot",
                    "maxCarriers maxtransceivers",
                    "pinned",
                    "priority",
                    "note notes remark remarks comment comments description")
            .map(names -> List.of(names.split(" ")))
            .flatMap(names -> names.stream().map(name -> Map.entry(name.toLowerCase(Locale.ROOT), names.get(0))))
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)(?:in)?([kmgt])(?:bps|bs|bits?|bitss?|bitps|b)");

    private Headings() {}

    private static String squeezed(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The demand's key for this heading; the heading itself where it is not known. */
    static String key(String heading) {
        return rateUnit(heading).isPresent() ? "gbps" : KEY_BY_NAME.getOrDefault(squeezed(heading), heading);
    }

    /** The prefix of the unit that a rate's heading states, as the m of "Rate (Mb/s)". */
    static Optional<Character> rateUnit(String heading) {
        Matcher parts = WITH_UNIT.matcher(squeezed(heading));
        return parts.matches()
                        && (List.of("", "demand").contains(parts.group(1))
                                || "gbps".equals(KEY_BY_NAME.get(parts.group(1))))
                ? Optional.of(parts.group(2).charAt(0))
                : Optional.empty();
    }
}
