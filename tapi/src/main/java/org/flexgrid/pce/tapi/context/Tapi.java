package org.flexgrid.pce.tapi.context;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.format.Json;

/** The names and the small groupings that all of T-API's tree shares. */
public final class Tapi {
    /** The adapter in a connection's {@link Origin}. */
    public static final String ADAPTER = "T-API";

    public static final String LAYER = "PHOTONIC_MEDIA";
    public static final String PHOTONIC = "tapi-photonic-media:";
    public static final String QUALIFIER = "PHOTONIC_LAYER_QUALIFIER_";

    /** The layer qualifiers that all mean a channel between add/drop ports here. */
    public static final List<String> CHANNELS = List.of("MC", "NMC", "OTSiMC");

    static final String MEDIA_CHANNEL = qualifier("MC");

    private Tapi() {}

    public static boolean isService(Request request) {
        return request.origin()
                .filter(origin -> origin.adapter().equals(ADAPTER))
                .isPresent();
    }

    public static String qualifier(String name) {
        return PHOTONIC + QUALIFIER + name;
    }

    static ObjectNode entry(String uuid, String nameKey, String name) {
        return named(Json.object().put("uuid", uuid), nameKey, name);
    }

    public static ObjectNode named(ObjectNode json, String key, String value) {
        json.withArray("name").addObject().put("value-name", key).put("value", value);
        return json;
    }

    /** Equipment that is out of contact may well work, so its operational state is left out. */
    static ObjectNode states(ObjectNode json, boolean isLocked, Optional<Boolean> works) {
        json.put("administrative-state", isLocked ? "LOCKED" : "UNLOCKED");
        works.ifPresent(known -> json.put("operational-state", operational(known)));
        return json.put("lifecycle-state", "INSTALLED");
    }

    static String operational(boolean works) {
        return works ? "ENABLED" : "DISABLED";
    }

    static String direction(boolean isTwoWay) {
        return isTwoWay ? "BIDIRECTIONAL" : "UNIDIRECTIONAL";
    }

    /** As seen from the node. */
    static String portDirection(boolean lightEnters, boolean lightLeaves) {
        return lightEnters == lightLeaves ? "BIDIRECTIONAL" : lightEnters ? "INPUT" : "OUTPUT";
    }
}
