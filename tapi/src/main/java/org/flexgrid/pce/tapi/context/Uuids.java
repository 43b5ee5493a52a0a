package org.flexgrid.pce.tapi.context;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.flexgrid.pce.app.topology.Points;
import org.onosproject.net.ConnectPoint;

/** Each UUID is a hash of what it names, so all controllers agree on it and nothing is stored. Clients keep them: never change a recipe. */
final class Uuids {
    static final String CONTEXT = of("context");
    static final String TOPOLOGY = of("topology");

    private static final long LEAST_OF_TWELVE_DIGITS = 100_000_000_000L;
    private static final int BEFORE_LAST_GROUP = 24;

    private Uuids() {}

    static String of(String... parts) {
        return hash(parts).toString();
    }

    private static UUID hash(String... parts) {
        return UUID.nameUUIDFromBytes(("org.flexgrid.pce\n" + String.join("\n", parts)).getBytes(UTF_8));
    }

    /** ONOS's driver "ols" reads the last group as a decimal number, which it makes the port's. */
    static String ofServicePoint(ConnectPoint port) {
        UUID hash = hash("service-interface-point", Points.text(port));
        return hash.toString().substring(0, BEFORE_LAST_GROUP)
                + (LEAST_OF_TWELVE_DIGITS + Math.floorMod(hash.getLeastSignificantBits(), 9 * LEAST_OF_TWELVE_DIGITS));
    }
}
