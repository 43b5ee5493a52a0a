package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.plan.Lightpath;

/** A circuit as users see it. */
public final class LightpathReport {
    private final Lightpath lightpath;
    private final Circuit circuit;
    private final OptionalDouble spareKm;

    public LightpathReport(Circuit circuit, Snapshot snapshot) {
        this.circuit = circuit;
        this.lightpath = circuit.lightpath()
                .countedIn(snapshot.band())
                .describedBy(snapshot.configuration().profile());
        this.spareKm = lightpath.spareKm(
                snapshot.topology().network(), snapshot.configuration().profile(), circuit.accessKm());
    }

    /** With its slots counted in the present band. */
    public Lightpath lightpath() {
        return lightpath;
    }

    public Circuit circuit() {
        return circuit;
    }

    /** See {@link Lightpath#spareKm}. */
    public OptionalDouble spareKm() {
        return spareKm;
    }

    public static List<LightpathReport> of(List<Circuit> circuits, Snapshot snapshot) {
        return circuits.stream()
                .map(circuit -> new LightpathReport(circuit, snapshot))
                .collect(toList());
    }
}
