package org.flexgrid.pce.plan;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexgrid.pce.demand.Demand;

/** The figures that follow from a plan's lightpaths. */
public final class Totals {
    private final int served;
    private final int blocked;
    private final double servedGbps;
    private final int spectrumSlots;
    private final long slotLinks;

    public Totals(int served, int blocked, double servedGbps, int spectrumSlots, long slotLinks) {
        this.served = served;
        this.blocked = blocked;
        this.servedGbps = servedGbps;
        this.spectrumSlots = spectrumSlots;
        this.slotLinks = slotLinks;
    }

    public static Totals of(List<Demand> demands, List<Lightpath> lightpaths) {
        Set<String> ids = lightpaths.stream().map(Lightpath::demand).collect(toSet());
        List<Demand> served =
                demands.stream().filter(demand -> ids.contains(demand.id())).collect(toList());
        return new Totals(
                served.size(),
                demands.size() - served.size(),
                served.stream().mapToDouble(demand -> demand.gbps().orElse(0)).sum(),
                lightpaths.stream()
                        .mapToInt(path -> path.firstSlot() + path.slots())
                        .max()
                        .orElse(0),
                lightpaths.stream()
                        .mapToLong(path -> path.slots() * (path.route().size() - 1L))
                        .sum());
    }

    public int served() {
        return served;
    }

    public int blocked() {
        return blocked;
    }

    public double servedGbps() {
        return servedGbps;
    }

    /** The highest slot in use, plus one. */
    public int spectrumSlots() {
        return spectrumSlots;
    }

    /** The sum of slots x links. */
    public long slotLinks() {
        return slotLinks;
    }

    /** The figures under their names in a plan file, in that file's order. */
    public Map<String, Double> byName() {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("served", (double) served);
        figures.put("blocked", (double) blocked);
        figures.put("servedGbps", servedGbps);
        figures.put("spectrumSlots", (double) spectrumSlots);
        figures.put("slotLinks", (double) slotLinks);
        return figures;
    }
}
