package org.flexgrid.emulator.plant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.format.Json;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;

/** The way that one transmitter's light takes. */
public final class Beam {
    private final ConnectPoint transmitter;
    private final Passband channel;
    private final List<String> route = new ArrayList<>();
    private Optional<ConnectPoint> receiver = Optional.empty();
    private Optional<String> loss = Optional.empty();

    private String place = "";

    Beam(ConnectPoint transmitter, Passband channel) {
        this.transmitter = transmitter;
        this.channel = channel;
    }

    /** Its route lists the ROADMs. */
    void reach(Unit unit) {
        place = unit.name();
        if (unit.type() == Device.Type.ROADM) {
            route.add(place);
        }
    }

    Beam deliveredAt(ConnectPoint dropPort) {
        receiver = Optional.of(dropPort);
        return this;
    }

    Beam lost(String cause) {
        loss = Optional.of("at " + place + ", " + cause);
        return this;
    }

    public ConnectPoint transmitter() {
        return transmitter;
    }

    public boolean isDelivered() {
        return receiver.isPresent();
    }

    /** Whether both reach the same receiver on the same channel. */
    boolean arrivesLike(Beam other) {
        return receiver.equals(other.receiver) && channel.contains(other.channel) && other.channel.contains(channel);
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
