package org.flexgrid.pce.sandbox.soak;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.sandbox.Rest;

/** What a controller still has once all its connections are removed. */
final class Remains {
    private Remains() {}

    /** A sentence for each kind of thing. It needs the probe. */
    static List<String> on(Rest rest) throws IOException, InterruptedException {
        return Map.of(
                        "connections",
                        rest.connections(),
                        "beams",
                        rest.beams(),
                        "rules",
                        rest.get(Rest.ONOS + "/flows").ok().path("flows"),
                        "intents",
                        rest.get(Rest.ONOS + "/intents").ok().path("intents"),
                        "reservations",
                        rest.get(Rest.PROBE + "/reservations").ok(),
                        "quarantined rules",
                        rest.get(Rest.PCE + "/quarantine").ok().path("quarantine"))
                .entrySet()
                .stream()
                .filter(left -> left.getValue().size() > 0)
                .map(left -> "These " + left.getKey() + " are left: " + left.getValue())
                .toList();
    }
}
