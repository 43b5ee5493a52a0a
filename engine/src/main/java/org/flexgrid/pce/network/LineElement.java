package org.flexgrid.pce.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.flexgrid.pce.Words;

/** One of the things that light passes from ROADM to ROADM, in GNPy's terms. An equipment library says what its type does. Immutable. */
public final class LineElement {
    private final Kind kind;
    private final String uid;
    private final String variety;
    private final Map<String, Double> figures;
    private final List<LineElement> amplifiers;
    private final List<String> unmodelled;
    private final String place;

    /** Each with its name in GNPy. */
    public enum Kind {
        ROADM("Roadm"),
        FIBRE("Fiber"),
        FUSED("Fused"),
        AMPLIFIER("Edfa"),
        MULTIBAND_AMPLIFIER("Multiband_amplifier");

        public final String type;

        Kind(String type) {
            this.type = type;
        }
    }

    public LineElement(
            Kind kind,
            String uid,
            String variety,
            Map<String, Double> figures,
            List<LineElement> amplifiers,
            List<String> unmodelled,
            String place) {
        this.kind = kind;
        this.uid = uid;
        this.variety = variety;
        this.figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
        this.amplifiers = List.copyOf(amplifiers);
        this.unmodelled = List.copyOf(unmodelled);
        this.place = place;
    }

    /** One that no file states. */
    public static LineElement assumed(Kind kind, Map<String, Double> figures) {
        return new LineElement(kind, "", "", figures, List.of(), List.of(), "");
    }

    /** With these figures in place of any under the same keys. */
    public LineElement with(Map<String, Double> others) {
        Map<String, Double> all = new LinkedHashMap<>(figures);
        all.putAll(others);
        return new LineElement(kind, uid, variety, all, amplifiers, unmodelled, place);
    }

    public Kind kind() {
        return kind;
    }

    public boolean amplifies() {
        return kind == Kind.AMPLIFIER || kind == Kind.MULTIBAND_AMPLIFIER;
    }

    /** Empty text where it has none. */
    public String uid() {
        return uid;
    }

    /** Its type in the library; empty text where it has none. */
    public String variety() {
        return variety;
    }

    /** Under GNPy's keys and in its units, but for "length", which is always in km. */
    public Map<String, Double> figures() {
        return figures;
    }

    public OptionalDouble figure(String key) {
        Double value = figures.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Those of a multiband amplifier, one for each band. */
    public List<LineElement> amplifiers() {
        return amplifiers;
    }

    /** The keys of what it has that would change its noise, and that no model here knows. */
    public List<String> unmodelled() {
        return unmodelled;
    }

    /** The start of a complaint: its file and line, and its name. */
    public String describe() {
        return place + "the " + kind.type + (uid.isEmpty() ? "" : " " + Words.quote(uid));
    }
}
