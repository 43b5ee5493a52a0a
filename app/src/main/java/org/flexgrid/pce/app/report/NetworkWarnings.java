package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.plan.ProtectionWarnings;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.transmission.Findings;

/** What an operator should know of the network, and might mend. */
final class NetworkWarnings {
    private NetworkWarnings() {}

    private static Optional<String> otherDialects(OpticalTopology topology, List<Connection> connections) {
        List<String> ids = connections.stream()
                .filter(connection -> connection.circuits().stream()
                        .anyMatch(circuit -> circuit.devices().stream()
                                .anyMatch(device -> topology.takesRules(device)
                                        && circuit.dialect(device) != topology.dialect(device))))
                .map(Connection::id)
                .collect(toList());
        return ids.stream()
                .findFirst()
                .map(
                        first -> "The rules of " + Words.quote(first)
                                + (ids.size() > 1 ? " and " + Words.count(ids.size() - 1, "more connection") : "")
                                + " are in another dialect than a device now has. They are left alone; check their light, or remove and add them.");
    }

    static List<String> of(Snapshot snapshot, List<Connection> connections) {
        List<String> warnings = new ArrayList<>(snapshot.configuration().faults());
        otherDialects(snapshot.topology(), connections).ifPresent(warnings::add);
        warnings.addAll(snapshot.topology().warnings());
        Findings findings =
                snapshot.configuration().profile().inspect(snapshot.topology().network());
        findings.faults().forEach(fault -> warnings.add("No mode is used on a link that cannot be judged. " + fault));
        warnings.addAll(findings.warnings());
        warnings.addAll(ProtectionWarnings.of(
                snapshot.topology().network(),
                connections.stream()
                        .filter(connection -> connection.request().demand().isProtected())
                        .map(connection -> new ServedDemand(
                                connection.request().demand(),
                                connection.placement().shown().stream()
                                        .map(Circuit::lightpath)
                                        .collect(toList())))
                        .collect(toList())));
        snapshot.topology().links().forEach((id, fibres) -> {
            if (fibres.stream()
                    .anyMatch(fibre -> snapshot.missingSlots(fibre).cardinality()
                            == snapshot.band().slots())) {
                warnings.add("The ports of the link " + id
                        + " offer no slot of the profile's band. Check the profile, and the driver's LambdaQuery.");
            }
        });
        long unknown = snapshot.topology().links().values().stream()
                .flatMap(List::stream)
                .map(fibre -> fibre.ends().src())
                .filter(port -> !snapshot.port(port).offersSlices()
                        && !snapshot.topology().statedBand(port).isBounded()
                        && !snapshot.topology().configuredBand(port).isBounded())
                .count();
        if (unknown > 0) {
            warnings.add(
                    "No band is known for " + Words.count(unknown, "line port")
                            + ", so the profile's is assumed. Set ports/DEVICE/PORT/flexgrid/lowestTHz and highestTHz where it is narrower.");
        }
        return warnings;
    }
}
