package org.flexgrid.pce.app.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.spectrum.Band;
import org.onosproject.net.LinkKey;

/** Who uses which slots of each fibre. */
public final class SpectrumReport {
    private final Band band;
    private final Map<String, List<FibreSpectrum>> links;

    private SpectrumReport(Band band, Map<String, List<FibreSpectrum>> links) {
        this.band = band;
        this.links = Collections.unmodifiableMap(links);
    }

    static SpectrumReport of(Snapshot snapshot, List<Connection> connections) {
        Map<LinkKey, Map<String, BitSet>> slots = new HashMap<>();
        for (Connection connection : connections) {
            for (Circuit claim : connection.placement().claims()) {
                claim.litFibres()
                        .forEach(fibre -> slots.computeIfAbsent(fibre, key -> new HashMap<>())
                                .computeIfAbsent(connection.id(), id -> new BitSet())
                                .or(snapshot.band().touchedSlots(claim.channel())));
            }
        }
        Map<String, List<FibreSpectrum>> links = new LinkedHashMap<>();
        snapshot.topology()
                .links()
                .forEach((id, fibres) -> links.put(
                        id,
                        fibres.stream()
                                .map(fibre ->
                                        new FibreSpectrum(fibre, snapshot, slots.getOrDefault(fibre.ends(), Map.of())))
                                .collect(toList())));
        return new SpectrumReport(snapshot.band(), links);
    }

    public Band band() {
        return band;
    }

    /** By id, each link's fibres. */
    public Map<String, List<FibreSpectrum>> links() {
        return links;
    }

    /** Of one of its links. */
    public SpectrumReport only(String link) {
        return new SpectrumReport(band, Map.of(link, requireNonNull(links.get(link))));
    }
}
