package org.flexgrid.emulator.plant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.format.Json;
import org.onosproject.net.ConnectPoint;

/** The way that one transmitter's light takes. */
public final class Beam {
    private final ConnectPoint transmitter;
    private final Passband channel;
    private final List<String> route = new ArrayList<>();
    private Optional<ConnectPoint> receiver = Optional.empty();
    private Optional<String> loss = Optional.empty();

    Beam(ConnectPoint transmitter, Passband channel, String firstNode) {
        this.transmitter = transmitter;
        this.channel = channel;
        route.add(firstNode);
    }

    void reach(String node) {
        route.add(node);
    }

    Beam deliveredAt(ConnectPoint dropPort) {
        receiver = Optional.of(dropPort);
        return this;
    }

    Beam lost(String cause) {
        loss = Optional.of("at " + route.get(route.size() - 1) + ", " + cause);
        return this;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        json.set("route", Json.strings(route));
        json.put("n", channel.n())
                .put("m", channel.m())
                .put("delivered", receiver.isPresent())
                .put("transmitter", transmitter.toString());
        receiver.ifPresent(port -> json.put("receiver", port.toString()));
        loss.ifPresent(cause -> json.put("lost", cause));
        return json;
    }
}
