package org.flexgrid.pce.tapi.context;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.tapi.restconf.YangList;

/** All that lies under /restconf/data. */
public final class Datastore {
    /** That of RFC 7895, which RFC 8040 asks for. */
    public static final String LIBRARY_VERSION = "2016-06-21";

    private static final String CAPABILITY = "urn:ietf:params:restconf:capability:";

    private Datastore() {}

    public static ObjectNode of(Domain domain) {
        ObjectNode json = Json.object();
        json.set("tapi-common:context", context(domain));
        json.set("ietf-yang-library:modules-state", modules());
        json.putObject("ietf-restconf-monitoring:restconf-state")
                .putObject("capabilities")
                .putArray("capability")
                .add(CAPABILITY + "defaults:1.0?basic-mode=explicit")
                .add(CAPABILITY + "depth:1.0")
                .add(CAPABILITY + "fields:1.0");
        return json;
    }

    private static ObjectNode context(Domain domain) {
        TopologyTree topology = new TopologyTree(domain);
        ObjectNode json = Tapi.entry(Uuids.CONTEXT, "context-name", "Flexgrid PCE");
        json.set("service-interface-point", YangList.lazy(domain.servicePoints, topology::servicePoint));
        json.putObject("tapi-topology:topology-context").putArray("topology").add(topology.topology());
        return json.set("tapi-connectivity:connectivity-context", ConnectivityTree.of(domain));
    }

    private static ObjectNode modules() {
        ObjectNode json = Json.object().put("module-set-id", "tapi-2.1.3");
        json.putArray("module")
                .add(module("tapi-common", "2020-04-23", "implement"))
                .add(module("tapi-topology", "2020-04-23", "implement"))
                .add(module("tapi-connectivity", "2020-06-16", "implement"))
                .add(module("tapi-photonic-media", "2020-06-16", "implement"))
                .add(module("tapi-path-computation", "2020-04-23", "import"))
                .add(module("ietf-yang-library", LIBRARY_VERSION, "implement"))
                .add(module("ietf-restconf-monitoring", "2017-01-26", "implement"))
                .add(module("ietf-yang-types", "2013-07-15", "import"))
                .add(module("ietf-inet-types", "2013-07-15", "import"));
        return json;
    }

    private static ObjectNode module(String name, String revision, String conformance) {
        return Json.object()
                .put("name", name)
                .put("revision", revision)
                .put(
                        "namespace",
                        (name.startsWith("tapi") ? "urn:onf:otcc:yang:" : "urn:ietf:params:xml:ns:yang:") + name)
                .put("conformance-type", conformance);
    }
}
