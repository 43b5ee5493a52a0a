package org.flexgrid.pce.format;

import java.util.List;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Demand;

/** What a network file holds. */
public final class NetworkFile {
    private final Network network;
    private final List<Demand> demands;
    private final List<String> notes;

    NetworkFile(Network network, List<Demand> demands, List<String> notes) {
        this.network = network;
        this.demands = List.copyOf(demands);
        this.notes = List.copyOf(notes);
    }

    /** Reads NetworkX node-link JSON. */
    public static NetworkFile read(Source source) {
        if (!source.text().isBlank() && !source.looksLikeJson()) {
            throw source.error(1, "this is not node-link JSON, the only network format that this version reads.");
        }
        return new NodeLinkReader(JsonReader.read(source)).read();
    }

    public Network network() {
        return network;
    }

    /** The demands that the file carries itself, if any. */
    public List<Demand> demands() {
        return demands;
    }

    /** What was assumed in reading it, for the user to know. */
    public List<String> notes() {
        return notes;
    }
}
