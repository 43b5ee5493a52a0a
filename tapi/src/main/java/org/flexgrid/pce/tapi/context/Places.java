package org.flexgrid.pce.tapi.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.demand.Constraints;

/** Finds nodes and links by UUID and by name. */
public final class Places {
    private final Map<String, Place> byUuid = new HashMap<>();
    private final Map<String, Place> byName = new HashMap<>();
    private final Optional<Places> first;

    Places(List<Place> places, Optional<Places> first) {
        this.first = first;
        for (Place place : places) {
            byUuid.putIfAbsent(place.uuid, place);
            byName.putIfAbsent(place.name, place);
        }
    }

    /** With all that the service names. ONOS may drop a link that is cut, and the service must still be read and changed as it is. */
    public Places with(Request service) {
        Constraints constraints = service.demand().constraints();
        List<Place> named = new ArrayList<>(OrderRecord.of(service).places());
        constraints.include().forEach(name -> named.add(new Place(Uuids.of("absent", name), name, true)));
        Stream.concat(constraints.exclude().stream(), constraints.leaveBy().values().stream())
                .forEach(name -> named.add(new Place(Uuids.of("absent", name), name, false)));
        return new Places(named, Optional.of(this));
    }

    public Optional<Place> withUuid(String uuid) {
        return first.flatMap(places -> places.withUuid(uuid)).or(() -> Optional.ofNullable(byUuid.get(uuid)));
    }

    Optional<Place> named(String name) {
        return first.flatMap(places -> places.named(name)).or(() -> Optional.ofNullable(byName.get(name)));
    }
}
