package org.flexgrid.netconf.device;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.flexgrid.netconf.model.Channels;
import org.flexgrid.netconf.model.Equipment;

/** What is known of a device at one moment. Immutable. */
public final class DeviceState {
    private final Instant since;
    private final String problem;
    private final Optional<Equipment> equipment;
    private final Optional<Channels> channels;
    private final List<Refusal> refusals;

    private DeviceState(
            Instant since,
            String problem,
            Optional<Equipment> equipment,
            Optional<Channels> channels,
            List<Refusal> refusals) {
        this.since = since;
        this.problem = problem;
        this.equipment = equipment;
        this.channels = channels;
        this.refusals = refusals;
    }

    static DeviceState initial() {
        return new DeviceState(Instant.now(), "Connecting.", Optional.empty(), Optional.empty(), List.of());
    }

    DeviceState connected(Equipment found, Channels read, List<Refusal> recent) {
        return new DeviceState(
                isConnected() ? since : Instant.now(), "", Optional.of(found), Optional.of(read), List.copyOf(recent));
    }

    DeviceState disconnected(String why) {
        return new DeviceState(isConnected() ? Instant.now() : since, why, equipment, Optional.empty(), List.of());
    }

    public boolean isConnected() {
        return channels.isPresent();
    }

    /** When the session began or ended. */
    public Instant since() {
        return since;
    }

    /** Why there is no session; empty while there is one. */
    public String problem() {
        return problem;
    }

    /** As last discovered, also after the session has ended. */
    public Optional<Equipment> equipment() {
        return equipment;
    }

    /** Present while it is connected. */
    public Optional<Channels> channels() {
        return channels;
    }

    /** The latest, oldest first. One goes once its cross-connect has been made or removed after all. */
    public List<Refusal> refusals() {
        return refusals;
    }
}
