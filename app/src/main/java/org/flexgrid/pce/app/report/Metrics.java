package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Lists;
import io.prometheus.client.Collector;
import io.prometheus.client.Counter;
import io.prometheus.client.GaugeMetricFamily;
import io.prometheus.client.Histogram;
import io.prometheus.client.exporter.common.TextFormat;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.History;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.event.ConnectionEvent;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.plan.BlockReason;

/** What Prometheus is told. The gauges are worked out when they are asked for; the rest counts from this controller's start. */
public final class Metrics {
    private static final double[] BUCKETS_SECONDS = {0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300};

    private final Counter blocked = Counter.build(
                    "flexgrid_blocked_total", "Requests for a connection that this controller found no place for.")
            .labelNames("reason")
            .withoutExemplars()
            .create();
    private final Histogram setUps = histogram(
            "flexgrid_setup_duration_seconds", "From a connection's admission until the devices confirmed it.");
    private final Histogram restorations = histogram(
            "flexgrid_restoration_duration_seconds",
            "From the loss of a connection's light until it was restored, hold-off included.");

    Metrics(ConnectionStore store) {
        Stream.of(BlockReason.values()).forEach(reason -> blocked.labels(reason.name()));
        store.onChange((before, after) ->
                before.ifPresent(old -> after.filter(old::isSameAs).ifPresent(now -> changed(old, now))));
    }

    private static Histogram histogram(String name, String help) {
        return Histogram.build(name, help)
                .buckets(BUCKETS_SECONDS)
                .withoutExemplars()
                .create();
    }

    private void changed(Connection before, Connection after) {
        for (History.Entry entry : after.history().since(before.history().count())) {
            if (entry.event() == ConnectionEvent.Type.UP && before.state() == State.PENDING) {
                observe(setUps, after.created(), entry);
            } else if (entry.event() == ConnectionEvent.Type.RESTORED) {
                Lists.reverse(after.history().entries()).stream()
                        .filter(earlier -> earlier.event() == ConnectionEvent.Type.DOWN)
                        .findFirst()
                        .ifPresent(loss -> observe(restorations, loss.time(), entry));
            }
        }
    }

    private static void observe(Histogram histogram, Instant start, History.Entry end) {
        histogram.observe(Math.max(0, Duration.between(start, end.time()).toMillis()) / 1000.0);
    }

    public void blocked(BlockReason reason) {
        blocked.labels(reason.name()).inc();
    }

    /** In Prometheus's text format 0.0.4. */
    String text(List<Connection> connections, List<LinkReport> links, SpectrumReport spectrum) {
        List<Collector.MetricFamilySamples> families = new ArrayList<>(ofConnections(connections));
        families.addAll(ofLinks(links, spectrum));
        Stream.of(blocked, setUps, restorations).forEach(collector -> families.addAll(collector.collect()));
        StringWriter text = new StringWriter();
        try {
            TextFormat.write004(text, Collections.enumeration(families));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static List<GaugeMetricFamily> ofConnections(List<Connection> connections) {
        GaugeMetricFamily byState =
                new GaugeMetricFamily("flexgrid_connections", "Connections by state.", List.of("state"));
        Stream.of(State.values())
                .forEach(state -> byState.addMetric(List.of(state.name()), (double) connections.stream()
                        .filter(connection -> connection.state() == state)
                        .count()));
        GaugeMetricFamily byLabel = new GaugeMetricFamily(
                "flexgrid_labelled_connections",
                "Connections that have a label, by state.",
                List.of("key", "value", "state"));
        connections.stream()
                .flatMap(connection -> connection.request().labels().values().entrySet().stream()
                        .map(label -> List.of(
                                label.getKey(),
                                label.getValue(),
                                connection.state().name())))
                .collect(groupingBy(labels -> labels, LinkedHashMap::new, Collectors.counting()))
                .forEach((labels, count) -> byLabel.addMetric(labels, count.doubleValue()));
        return List.of(
                byState,
                byLabel,
                new GaugeMetricFamily(
                        "flexgrid_connections_off_home",
                        "Connections that a restoration or a drain has off their home route.",
                        (double) connections.stream()
                                .filter(connection ->
                                        connection.placement().home().isPresent())
                                .count()));
    }

    private static List<GaugeMetricFamily> ofLinks(List<LinkReport> links, SpectrumReport spectrum) {
        GaugeMetricFamily down = new GaugeMetricFamily(
                "flexgrid_link_down", "1 while a link is known to have no light.", List.of("link"));
        GaugeMetricFamily drained = new GaugeMetricFamily(
                "flexgrid_link_drained", "1 while a link is drained, by itself or with a node.", List.of("link"));
        for (LinkReport link : links) {
            down.addMetric(List.of(link.id()), link.state() == LinkReport.LinkState.DOWN ? 1 : 0);
            drained.addMetric(List.of(link.id()), link.isClosed() ? 1 : 0);
        }
        List<String> ofFibre = List.of("link", "source", "target");
        GaugeMetricFamily used = new GaugeMetricFamily(
                "flexgrid_link_used_slots", "The slots that a fibre offers and that are not free.", ofFibre);
        GaugeMetricFamily widest = new GaugeMetricFamily(
                "flexgrid_link_widest_free_slots", "The widest run of free slots on a fibre.", ofFibre);
        GaugeMetricFamily offered = new GaugeMetricFamily(
                "flexgrid_link_offered_slots", "The slots that the equipment of a fibre passes.", ofFibre);
        spectrum.links()
                .forEach((link, fibres) -> fibres.forEach(fibre -> {
                    int absent = fibre.ranges().stream()
                            .filter(range -> range.use() == SlotRange.Use.NOT_OFFERED)
                            .mapToInt(SlotRange::slots)
                            .sum();
                    used.addMetric(List.of(link, fibre.source(), fibre.target()), fibre.usedSlots() - absent);
                    offered.addMetric(
                            List.of(link, fibre.source(), fibre.target()),
                            spectrum.band().slots() - absent);
                    widest.addMetric(List.of(link, fibre.source(), fibre.target()), fibre.widestFreeRun());
                }));
        return List.of(down, drained, used, offered, widest);
    }
}
