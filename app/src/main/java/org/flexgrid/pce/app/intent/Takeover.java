package org.flexgrid.pce.app.intent;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.onosproject.codec.CodecService;
import org.onosproject.codec.JsonCodec;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentCompiler;
import org.onosproject.net.intent.IntentExtensionService;
import org.onosproject.net.intent.OpticalConnectivityIntent;

/** Stands in for ONOS's optical compiler and intent codec, and puts them back when it is closed. */
public final class Takeover implements AutoCloseable {
    private final IntentExtensionService extensions;
    private final CodecService codecs;
    private final FlexgridCompiler compiler;
    private final Function<JsonCodec<Intent>, OpticalIntentCodec> wrap;
    private @Nullable IntentCompiler<OpticalConnectivityIntent> stockCompiler;
    private boolean closed;

    public Takeover(
            IntentExtensionService extensions, CodecService codecs, FlexgridCompiler compiler, Adoption adoption) {
        this.extensions = extensions;
        this.codecs = codecs;
        this.compiler = compiler;
        this.wrap = stock -> new OpticalIntentCodec(stock, adoption);
    }

    /** ONOS's compiler registers itself whenever its component starts, which may be after ours. So call this often. */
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
        JsonCodec<Intent> codec = codecs.getCodec(Intent.class);
        if (codec != null && !(codec instanceof OpticalIntentCodec)) {
            replaceCodec(wrap.apply(codec));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (stockCompiler == null) {
            extensions.unregisterCompiler(OpticalConnectivityIntent.class);
        } else {
            extensions.registerCompiler(OpticalConnectivityIntent.class, stockCompiler);
        }
        JsonCodec<Intent> codec = codecs.getCodec(Intent.class);
        if (codec instanceof OpticalIntentCodec) {
            replaceCodec(((OpticalIntentCodec) codec).stock());
        }
    }

    /** Registering alone does not overwrite. */
    private void replaceCodec(JsonCodec<Intent> codec) {
        codecs.unregisterCodec(Intent.class);
        codecs.registerCodec(Intent.class, codec);
    }
}
