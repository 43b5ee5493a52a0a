package org.flexgrid.pce.sandbox.probe;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DefaultLink;
import org.onosproject.net.DefaultPath;
import org.onosproject.net.GridType;
import org.onosproject.net.Link;
import org.onosproject.net.OchSignal;
import org.onosproject.net.OchSignalType;
import org.onosproject.net.flow.FlowRuleEvent;
import org.onosproject.net.flow.FlowRuleListener;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.OpticalPathIntent;
import org.onosproject.net.provider.ProviderId;
import org.onosproject.net.resource.Resource;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.net.resource.Resources;

/** The least that ONOS must do for a lightpath: reserve its slices, install its intent, and hear the devices confirm. */
final class BareLightpath {
    private static final ProviderId PROVIDER = new ProviderId("probe", "org.flexgrid.probe");
    private static final long PATIENCE_SECONDS = 30;

    private final List<Resource> slices = new ArrayList<>();
    private final Intent intent;
    private final int ruleCount;

    BareLightpath(ApplicationId application, List<ConnectPoint> ports, int n, int m) {
        List<ConnectPoint> linePorts = ports.subList(1, ports.size() - 1);
        linePorts.forEach(port -> slices.addAll(slices(port, n, m)));
        ruleCount = ports.size();
        intent = OpticalPathIntent.builder()
                .appId(application)
                .src(ports.get(0))
                .dst(ports.get(ports.size() - 1))
                .path(path(linePorts))
                .lambda(new OchSignal(GridType.FLEX, ChannelSpacing.CHL_6P25GHZ, n, m))
                .signalType(OchSignalType.FLEX_GRID)
                .bidirectional(true)
                .build();
    }

    /** From the two ports of each link. */
    static org.onosproject.net.Path path(List<ConnectPoint> linePorts) {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < linePorts.size(); i += 2) {
            links.add(DefaultLink.builder()
                    .providerId(PROVIDER)
                    .src(linePorts.get(i))
                    .dst(linePorts.get(i + 1))
                    .type(Link.Type.OPTICAL)
                    .build());
        }
        return new DefaultPath(PROVIDER, links, null);
    }

    static List<Resource> slices(ConnectPoint port, int n, int m) {
        return IntStream.range(0, m)
                .mapToObj(i -> Resources.discrete(
                                port.deviceId(), port.port(), OchSignal.newFlexGridSlot(n - m + 1 + 2 * i))
                        .resource())
                .collect(toList());
    }

    /** Sets it up, and removes it again outside the time. Nothing else may change rules meanwhile. */
    Duration timeSetUp(IntentService intents, ResourceService resources, FlowRuleService rules)
            throws InterruptedException {
        CountDownLatch added = new CountDownLatch(ruleCount);
        CountDownLatch removed = new CountDownLatch(ruleCount);
        FlowRuleListener listener = event -> {
            if (event.type() == FlowRuleEvent.Type.RULE_ADDED) {
                added.countDown();
            } else if (event.type() == FlowRuleEvent.Type.RULE_REMOVED) {
                removed.countDown();
            }
        };
        rules.addListener(listener);
        try {
            long start = System.nanoTime();
            require(!resources.allocate(intent.key(), slices).isEmpty(), "reserve the slices");
            intents.submit(intent);
            require(added.await(PATIENCE_SECONDS, TimeUnit.SECONDS), "confirm the rules");
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            awaitTrue(() -> intents.getIntentState(intent.key()) == IntentState.INSTALLED, "install the intent");
            intents.withdraw(intent);
            require(removed.await(PATIENCE_SECONDS, TimeUnit.SECONDS), "remove the rules");
            awaitTrue(() -> resources.isAvailable(slices.get(0)), "release the slices");
            intents.purge(intent);
            awaitTrue(() -> intents.getIntent(intent.key()) == null, "purge the intent");
            return time;
        } finally {
            rules.removeListener(listener);
        }
    }

    private static void awaitTrue(BooleanSupplier condition, String what) throws InterruptedException {
        Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            require(Instant.now().isBefore(deadline), what);
            Thread.sleep(10);
        }
    }

    private static void require(boolean done, String what) {
        if (!done) {
            throw new IllegalStateException("ONOS did not " + what + ".");
        }
    }
}
