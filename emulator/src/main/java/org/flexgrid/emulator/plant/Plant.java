package org.flexgrid.emulator.plant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;

/** The emulated ROADMs and the fibres between them. */
public final class Plant {
    /** The scheme of the ROADMs' device ids. */
    public static final String SCHEME = "emulator";

    public static final Plant EMPTY = new Plant(Network.builder().build(), Passband.band(193.1, 1), 0, 1);

    private final Network network;
    private final List<Roadm> roadms = new ArrayList<>();
    private final Map<DeviceId, Roadm> roadmById = new HashMap<>();
    private final Map<ConnectPoint, Fibre> fibreFrom = new LinkedHashMap<>();

    /**
     * @param addDropPorts for nodes that state no number
     * @param firstDevice the number in the first ROADM's device id
     */
    public Plant(Network network, Passband band, int addDropPorts, int firstDevice) {
        this.network = network;
        int[] linePorts = new int[network.nodeCount()];
        ConnectPoint[] starts = new ConnectPoint[network.fibreCount()];
        for (int fibre = 0; fibre < starts.length; fibre++) {
            int node = network.from(fibre);
            starts[fibre] = new ConnectPoint(deviceId(firstDevice + node), PortNumber.portNumber(++linePorts[node]));
        }
        for (int fibre = 0; fibre < starts.length; fibre++) {
            if (network.exists(fibre)) {
                fibreFrom.put(
                        starts[fibre],
                        new Fibre(
                                network.linkId(Network.linkOf(fibre)),
                                starts[fibre],
                                starts[Network.reverse(fibre)],
                                network.lengthKm(fibre),
                                network.traits(Network.linkOf(fibre)).riskGroups()));
            }
        }
        for (Node node : network.nodes()) {
            int number = roadms.size();
            Roadm roadm = new Roadm(
                    deviceId(firstDevice + number),
                    node,
                    band,
                    linePorts[number],
                    node.addDropPorts().orElse(addDropPorts));
            roadms.add(roadm);
            roadmById.put(roadm.id(), roadm);
        }
    }

    private static DeviceId deviceId(int number) {
        return DeviceId.deviceId(SCHEME + ":" + number);
    }

    public List<Roadm> roadms() {
        return Collections.unmodifiableList(roadms);
    }

    public Optional<Roadm> roadm(DeviceId id) {
        return Optional.ofNullable(roadmById.get(id));
    }

    /** @throws InputException where no ROADM has the name */
    public Roadm named(String name) {
        return roadms.get(network.node(network.resolve(name)));
    }

    public Collection<Fibre> fibres() {
        return Collections.unmodifiableCollection(fibreFrom.values());
    }

    /** Whether light that enters the fibre leaves it, into a working ROADM. */
    public boolean isLit(Fibre fibre) {
        return !fibre.isCut() && at(fibre.from()).isOnline() && at(fibre.to()).isOnline();
    }

    private Roadm at(ConnectPoint point) {
        return requireNonNull(roadmById.get(point.deviceId()));
    }

    /** Follows each transmitter through the cross-connects as they stand. It knows nothing of intents or connections. */
    public List<Beam> light() {
        List<Beam> beams = new ArrayList<>();
        for (Roadm roadm : roadms) {
            roadm.crossConnects().stream()
                    .filter(add -> roadm.isAddDropPort(add.in))
                    .forEach(add -> beams.add(follow(roadm, add)));
        }
        return beams;
    }

    /** No beam can circle for ever: a second way into a port at its frequency is an overlap, which a WSS refuses. */
    private Beam follow(Roadm first, CrossConnect add) {
        Beam beam = new Beam(
                new ConnectPoint(first.id(), PortNumber.portNumber(add.in)),
                add.channel,
                first.node().name());
        Roadm roadm = first;
        long out = add.out;
        while (roadm.isOnline()) {
            ConnectPoint exit = new ConnectPoint(roadm.id(), PortNumber.portNumber(out));
            if (roadm.isAddDropPort(out)) {
                return beam.deliveredAt(exit);
            }
            Fibre fibre = fibreFrom.get(exit);
            if (fibre == null || fibre.isCut()) {
                return beam.lost("the fibre from port " + out + " is cut");
            }
            roadm = at(fibre.to());
            beam.reach(roadm.node().name());
            Optional<CrossConnect> onward = roadm.crossConnects().stream()
                    .filter(next -> next.in == fibre.to().port().toLong() && next.channel.contains(add.channel))
                    .findFirst();
            if (onward.isEmpty()) {
                return beam.lost("no rule passes it from port " + fibre.to().port());
            }
            out = onward.get().out;
        }
        return beam.lost("the ROADM is offline");
    }
}
