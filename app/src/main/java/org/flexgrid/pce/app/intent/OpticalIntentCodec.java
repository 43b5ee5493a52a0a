package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.spectrum.Band;
import org.onosproject.codec.CodecContext;
import org.onosproject.codec.JsonCodec;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.GridType;
import org.onosproject.net.LinkKey;
import org.onosproject.net.OchSignal;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.OpticalConnectivityIntent;

/** Lets POST /onos/v1/intents take an optical intent. All else goes to ONOS's own codec. */
final class OpticalIntentCodec extends JsonCodec<Intent> {
    private static final List<String> KEYS = List.of(
            "type",
            "appId",
            "key",
            "priority",
            "gbps",
            "bidirectional",
            "ingressPoint",
            "egressPoint",
            "signal",
            "suggestedPath");

    private final JsonCodec<Intent> stock;
    private final ForeignIntents foreignIntents;
    private final StockIntents stockIntents;

    OpticalIntentCodec(JsonCodec<Intent> stock, ForeignIntents foreignIntents, StockIntents stockIntents) {
        this.stockIntents = stockIntents;
        this.stock = stock;
        this.foreignIntents = foreignIntents;
    }

    JsonCodec<Intent> stock() {
        return stock;
    }

    @Override
    public ObjectNode encode(Intent intent, CodecContext context) {
        return stock.encode(intent, context);
    }

    /** An intent has no place for a rate, so its connection is stored here, just before ONOS submits it. */
    @Override
    public Intent decode(ObjectNode body, CodecContext context) {
        if (body == null || !body.path("type").asText().equals(OpticalConnectivityIntent.class.getSimpleName())) {
            return stock.decode(body, context);
        }
        Element json = JsonReader.read(Source.of("body", body.toString()));
        json.allowOnly(KEYS);
        double gbps = json.findNumber("gbps", DemandFormat::rate).orElse(100);
        OpticalConnectivityIntent intent = read(json, context.getService(CoreService.class));
        try {
            if (stockIntents.isBeyondUs(intent)) {
                json.find("gbps").ifPresent(rate -> {
                    throw rate.error("this intent goes to ONOS's own compiler, which takes no gbps. Leave that out.");
                });
                return intent;
            }
            Connection connection = foreignIntents.adopt(intent, gbps);
            if (connection.isRemoving()
                    || !ForeignIntents.matches(intent, connection.request())
                    || !connection.request().demand().gbps().equals(OptionalDouble.of(gbps))) {
                throw RefusedException.conflict(
                        "ID_TAKEN",
                        "An intent with the key " + Words.quote(intent.key().toString())
                                + " asks for something else, or is still being removed.");
            }
            return intent;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The request was interrupted.", e);
        }
    }

    private OpticalConnectivityIntent read(Element json, CoreService core) {
        ApplicationId owner = core.getAppId(json.get("appId").text());
        if (owner == null || Owner.isUs(owner)) {
            throw json.get("appId").invalid("an application that ONOS knows, other than " + Owner.APPLICATION);
        }
        OpticalConnectivityIntent.Builder builder = OpticalConnectivityIntent.builder()
                .appId(owner)
                .signalType(OduSignalType.ODU4)
                .src(point(json.get("ingressPoint")))
                .dst(point(json.get("egressPoint")))
                .bidirectional(json.find("bidirectional").map(Element::flag).orElse(false))
                .ochSignal(json.find("signal").map(OpticalIntentCodec::signal))
                .suggestedPath(json.find("suggestedPath")
                        .map(OpticalIntentCodec::hops)
                        .filter(hops -> !hops.isEmpty())
                        .map(Intents::path));
        json.find("key")
                .map(Element::name)
                .ifPresent(key -> builder.key(Owner.key(key, key.matches("0x\\p{XDigit}{1,16}"), owner)));
        json.findInteger("priority", Intent.MIN_PRIORITY, Intent.MAX_PRIORITY).ifPresent(builder::priority);
        return builder.build();
    }

    /** ONOS writes a connect point as an object in some places, and as "device/port" in others. */
    private static ConnectPoint point(Element json) {
        return json.isObject()
                ? Points.parse(json.get("device").text() + "/"
                                + json.get("port").text())
                        .orElseThrow(() -> json.error(json.key() + " needs a device id and a port number."))
                : Points.read(json);
    }

    private static OchSignal signal(Element json) {
        json.allowOnly(List.of("gridType", "channelSpacing", "spacingMultiplier", "slotGranularity"));
        return new OchSignal(
                json.get("gridType").choice(GridType.class),
                json.get("channelSpacing").choice(ChannelSpacing.class),
                json.get("spacingMultiplier").integer(-10_000, 10_000),
                json.get("slotGranularity").integer(1, Band.MAX_SLOTS));
    }

    private static List<LinkKey> hops(Element path) {
        return path.get("links").items().stream()
                .map(link -> LinkKey.linkKey(point(link.get("src")), point(link.get("dst"))))
                .collect(toList());
    }
}
