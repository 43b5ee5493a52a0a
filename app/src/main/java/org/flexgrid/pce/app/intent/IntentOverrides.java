package org.flexgrid.pce.app.intent;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.jspecify.annotations.Nullable;
import org.onlab.util.Tools;
import org.onosproject.codec.CodecService;
import org.onosproject.codec.JsonCodec;
import org.onosproject.net.intent.FlowRuleIntent;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentCompiler;
import org.onosproject.net.intent.IntentData;
import org.onosproject.net.intent.IntentException;
import org.onosproject.net.intent.IntentExtensionService;
import org.onosproject.net.intent.IntentInstaller;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.OpticalConnectivityIntent;

/** Stands in for ONOS's optical compiler, installer of rules and intent codec, and puts them back when it is closed. */
public final class IntentOverrides implements AutoCloseable {
    private static final Duration DRAINING = Duration.ofSeconds(10);
    private static final Set<IntentState> UNFINISHED = EnumSet.of(IntentState.INSTALLING, IntentState.CORRUPT);

    private final IntentService intents;
    private final IntentExtensionService extensions;
    private final CodecService codecs;
    private final ConnectionStore store;
    private final IntentCompiler<OpticalConnectivityIntent> compiler;
    private final Function<JsonCodec<Intent>, OpticalIntentCodec> wrap;
    private final Function<IntentInstaller<FlowRuleIntent>, GuardedInstaller> guard;
    private volatile @Nullable IntentCompiler<OpticalConnectivityIntent> stockCompiler;
    private boolean closed;

    public IntentOverrides(
            OnosServices onos,
            ConnectionStore store,
            IntentExtensionService extensions,
            CodecService codecs,
            FlexgridCompiler ours,
            ForeignIntents foreignIntents,
            StockIntents stockIntents) {
        this.intents = onos.intents();
        this.store = store;
        this.extensions = extensions;
        this.codecs = codecs;
        this.compiler = (intent, installed) ->
                ours.compile(intent, installed == null ? List.of() : installed, this::compileByStock);
        this.guard = stock -> new GuardedInstaller(stock, onos, store);
        this.wrap = stock -> new OpticalIntentCodec(stock, foreignIntents, stockIntents);
    }

    private List<Intent> compileByStock(OpticalConnectivityIntent intent, List<Intent> installed) {
        return Optional.ofNullable(stockCompiler)
                .orElseThrow(() -> new IntentException("ONOS's own optical compiler has not started."))
                .compile(intent, installed);
    }
    /** Each of ONOS's own registers itself whenever its component starts, which may be after ours. So call this often. */
    @SuppressWarnings("unchecked") // The register holds each compiler under the class that it compiles.
    public synchronized void ensure() {
        if (closed) {
            return;
        }
        IntentCompiler<?> registered = extensions.getCompilers().get(OpticalConnectivityIntent.class);
        if (!compiler.equals(registered)) {
            stockCompiler = (IntentCompiler<OpticalConnectivityIntent>) registered;
            extensions.registerCompiler(OpticalConnectivityIntent.class, compiler);
        }
        IntentInstaller<FlowRuleIntent> installer = extensions.getInstaller(FlowRuleIntent.class);
        if (installer != null && !(installer instanceof GuardedInstaller)) {
            extensions.registerInstaller(FlowRuleIntent.class, guard.apply(installer));
        }
        JsonCodec<Intent> codec = codecs.getCodec(Intent.class);
        if (codec != null && !(codec instanceof OpticalIntentCodec)) {
            replaceCodec(wrap.apply(codec));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        drain();
        if (stockCompiler == null) {
            extensions.unregisterCompiler(OpticalConnectivityIntent.class);
        } else {
            extensions.registerCompiler(OpticalConnectivityIntent.class, stockCompiler);
        }
        IntentInstaller<FlowRuleIntent> installer = extensions.getInstaller(FlowRuleIntent.class);
        if (installer instanceof GuardedInstaller) {
            extensions.registerInstaller(FlowRuleIntent.class, ((GuardedInstaller) installer).stock());
        }
        JsonCodec<Intent> codec = codecs.getCodec(Intent.class);
        if (codec instanceof OpticalIntentCodec) {
            replaceCodec(((OpticalIntentCodec) codec).stock());
        }
    }

    /** The stock compiler would fail on an intent that is still in ONOS's queue, and so withdraw its rules. */
    private void drain() {
        long deadline = System.nanoTime() + DRAINING.toNanos();
        while (System.nanoTime() - deadline < 0
                && Stream.concat(
                                Tools.stream(intents.getPending()),
                                Tools.stream(intents.getIntentData())
                                        .filter(data -> UNFINISHED.contains(data.state()))
                                        .map(IntentData::intent))
                        .flatMap(intent -> store.byKey(intent.key()).stream())
                        .anyMatch(connection -> !connection.wanted().isEmpty())) {
            Tools.delay(20);
        }
    }

    /** Registering alone does not overwrite. */
    private void replaceCodec(JsonCodec<Intent> codec) {
        codecs.unregisterCodec(Intent.class);
        codecs.registerCodec(Intent.class, codec);
    }
}
